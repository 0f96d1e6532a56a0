import Ergon.Unfolding
import Lean.Elab.Tactic.Basic
import Lean.Meta.Tactic.Assert
import Lean.Meta.AppBuilder
/-!
# The tactics that close an obligation

They unfold the gadget and the witness at one site, and leave linear arithmetic to `grind`. Lean's
kernel checks what they make, so nothing here needs to be trusted.
-/
namespace Ergon

open Lean Meta Elab Tactic Unfolding

/-- Adds a fact to the goal, as a premise. -/
theorem given {fact goal : Prop} (h : fact) (rest : fact → goal) : goal := rest h

/-- Where a gadget makes nothing, there is nothing to show. -/
theorem vacuous {α : Type} {l : List α} {holds : α → Prop} (empty : l = []) : ∀ a ∈ l, holds a := by
  simp [empty]

/-- The rule of signs for integers. Linear arithmetic needs it for each product. -/
theorem int_signs (a b : Int) : (0 ≤ a → 0 ≤ b → 0 ≤ a * b) ∧ (0 ≤ a → b ≤ 0 → a * b ≤ 0) ∧
    (a ≤ 0 → 0 ≤ b → a * b ≤ 0) ∧ (a ≤ 0 → b ≤ 0 → 0 ≤ a * b) ∧
    (0 ≤ a * b → a * b ≤ 0 → 0 ≤ a ∧ a ≤ 0 ∨ 0 ≤ b ∧ b ≤ 0) :=
  ⟨Int.mul_nonneg, Int.mul_nonpos_of_nonneg_of_nonpos, Int.mul_nonpos_of_nonpos_of_nonneg,
    Int.mul_nonneg_of_nonpos_of_nonpos,
    fun ge le => by have := Int.mul_eq_zero.1 (Int.le_antisymm le ge); omega⟩

/-- The rule of signs for fractions. -/
theorem rat_signs (a b : Rat) : (0 ≤ a → 0 ≤ b → 0 ≤ a * b) ∧ (0 ≤ a → b ≤ 0 → a * b ≤ 0) ∧
    (a ≤ 0 → 0 ≤ b → a * b ≤ 0) ∧ (a ≤ 0 → b ≤ 0 → 0 ≤ a * b) ∧
    (0 ≤ a * b → a * b ≤ 0 → 0 ≤ a ∧ a ≤ 0 ∨ 0 ≤ b ∧ b ≤ 0) := by
  refine ⟨Rat.mul_nonneg, fun _ _ => ?_, fun _ _ => ?_, fun _ _ => ?_, fun ge le => ?_⟩
  · have := @Rat.mul_nonneg a (-b); grind
  · have := @Rat.mul_nonneg (-a) b; grind
  · have := @Rat.mul_nonneg (-a) (-b); grind
  · obtain rfl | rfl := Rat.mul_eq_zero.1 (Rat.le_antisymm le ge) <;> simp

/-- Forgets all hypotheses, since an obligation holds its own. -/
elab "forget" : tactic => liftMetaTactic1 fun goal => do
  goal.tryClearMany (← getPropHyps)

/-- Adds, as a premise, an instance of `lemma` for each pair of numbers that `find` takes from a
part of the goal. -/
private def addInstances (lemma : Name) (find : Expr → Option (Expr × Expr)) : TacticM Unit :=
  liftMetaTactic1 fun goal => do
    let (_, pairs) ← StateRefT'.run (ω := IO.RealWorld) (s := (#[] : Array (Expr × Expr))) <|
      (← instantiateMVars (← goal.getType)).forEach fun part => do
        if let some (a, b) := find part then
          unless part.hasLooseBVars || (← get).contains (b, a) || (← get).contains (a, b) do
            modify (·.push (a, b))
    some <$> pairs.foldlM (init := goal) fun (goal : MVarId) (a, b) => do
      let proof := mkApp2 (mkConst lemma) a b
      goal.assert `fact (← inferType proof) proof

/-- The base and the exponent, if this is a power of an integer that is too high to multiply out. -/
private def highPower (part : Expr) : Option (Expr × Expr) :=
  let isPower := part.isAppOfArity ``HPow.hPow 6 && (part.getArg! 0).isConstOf ``Int
  if isPower && part.appArg!.nat?.all (· > 4) then (part.appFn!.appArg!, part.appArg!) else none

/-- States what is known of each quotient and each high power in the goal. -/
elab "bound_operations" : tactic => do
  addInstances ``floor_division (·.app2? ``Int.fdiv)
  addInstances ``power highPower

/-- The two sides, if this compares integers. -/
private def comparedIntegers (part : Expr) : Option (Expr × Expr) :=
  let compares := part.isAppOfArity ``LE.le 4 || part.isAppOfArity ``LT.lt 4 || part.isEq
  if compares && (part.getArg! 0).isConstOf ``Int then (part.appFn!.appArg!, part.appArg!) else none

/-- States that the integers which the goal compares are equal or at least 1 apart. -/
elab "separate_integers" : tactic => addInstances ``discrete comparedIntegers

/-- Moves each choice between two numbers out of the products that it stands in. -/
macro "lift_choices" : tactic => `(tactic|
  try simp only [Int.max_def, Int.min_def, Int.mul_add, Int.add_mul, Int.mul_sub, Int.sub_mul,
    Int.mul_neg, Int.neg_mul, int_mul_ite, int_ite_mul, Rat.mul_add, Rat.add_mul, rat_mul_ite,
    rat_ite_mul])

/-- Splits the goal into its parts, and decides each by cases and linear arithmetic. -/
macro "by_arithmetic" : tactic => `(tactic| (
  repeat' first | intro _ | with_reducible apply And.intro
  all_goals grind (splits := 200) (splitImp := true) (mbtc := false) (lookahead := false)))

/-- Closes an obligation whose numbers are integers. -/
macro "over_integers" "[" own:Parser.Tactic.simpLemma,* "]" : tactic => `(tactic| (
  simp only [$own,*, unfolding]
  all_goals (forget; bound_operations; lift_choices)
  all_goals by_arithmetic))

/-- Closes an obligation with fractions. Its integers become fractions that lie 1 apart. -/
macro "over_fractions" "[" own:Parser.Tactic.simpLemma,* "]" : tactic => `(tactic| (
  simp only [$own,*, unfolding]
  all_goals
    forget
    bound_operations
    try simp only [Int.max_def, Int.min_def]
  all_goals
    separate_integers
    try simp only [cast_le, cast_lt, cast_eq, cast_ite, Rat.intCast_add, Rat.intCast_sub,
      Rat.intCast_mul, Rat.intCast_neg, Rat.intCast_pow]
  all_goals lift_choices
  all_goals by_arithmetic))

/-- Derives a claim from the facts that none of its cases can occur. -/
macro "by_logic" : tactic => `(tactic| grind (splits := 200) (splitImp := true))

/-- Derives what a pipeline preserves from what its steps do. -/
macro "by_composition" "[" games:Parser.Tactic.simpLemma,* "]" : tactic => `(tactic| (
  simp only [$games,*]
  forget
  by_arithmetic))

end Ergon
