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

/-- Adds, as a premise, an instance of `lemma` for each pair of numbers that `find` takes from a part
of the goal. -/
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

/-- States what each quotient in the goal is. -/
elab "bound_quotients" : tactic =>
  addInstances ``floor_division (·.app2? ``Int.fdiv)

/-- The two sides, if this compares integers. -/
private def comparedIntegers (part : Expr) : Option (Expr × Expr) :=
  let compares := part.isAppOfArity ``LE.le 4 || part.isAppOfArity ``LT.lt 4 || part.isEq
  if compares && (part.getArg! 0).isConstOf ``Int then (part.appFn!.appArg!, part.appArg!) else none

/-- States that the integers which the goal compares are equal or at least 1 apart. -/
elab "separate_integers" : tactic => addInstances ``discrete comparedIntegers

/-- Unfolds an obligation, with the definitions of one gadget and one witness. -/
macro "unfold_site" "[" own:Parser.Tactic.simpLemma,* "]" : tactic => `(tactic|
  simp only [$own,*, every_site, Facts.around, Facts.between, Facts.and, Gadget.near, Gadget.made,
    Gadget.ownerOf, Gadget.Has, Body.ownerOf, Body.member, Game.Together, Game.losingLoop,
    Game.Pays, Game.Drains, Game.Drops, Game.Above, Game.Below, Tally.at, Tally.total,
    Aim.Covers, Aim.Good, Aim.Allows, Aim.Shows,
    all_nil, List.forall_mem_cons, List.forall_mem_append, List.forall_mem_map, all_ite, some_nil,
    some_cons, some_append, some_ite, pairwise_nil, List.pairwise_cons, pairwise_ite, length_ite,
    length_nil, length_cons, empty_iff, nodes_ite, edges_ite, ite_eq, eq_ite, owner_ite, has_ite,
    apply_owner, expand_owner, Unfolding.winners,
    Node.old.injEq, Node.new.injEq, Site.node.injEq, Site.edge.injEq,
    Site.missing.injEq, same_player, Unfolding.alice, Unfolding.bob, opponent, player_ite,
    Level.whole, Level.inside_alice, Level.inside_bob, Level.min_le, Level.le_min, Level.max_le,
    Level.le_max, Level.ite_le, Level.le_ite, Level.min_plus, Level.max_plus, Level.ite_plus,
    Level.finite_plus, Level.outside_plus, Level.finite_le_finite, Level.finite_le_outside,
    Level.outside_le_finite, Level.outside_le_outside,
    cast_add, Rat.intCast_le_intCast, Rat.intCast_lt_intCast, Int.fmod_def, Int.add_zero,
    Int.zero_add, Int.lt_irrefl, Int.le_refl, Int.reduceAdd, Int.reduceLT, Int.reduceLE,
    Int.reduceEq, reduceCtorEq, ↓reduceIte, ne_eq, eq_self, ite_self, if_true_left, if_true_right,
    if_false_left, if_false_right, and_true, true_and, and_false, false_and, or_true, true_or,
    or_false, false_or, not_true_eq_false, not_false_eq_true, Classical.not_not, true_implies,
    false_implies, implies_true, iff_true, true_iff, iff_false, false_iff, iff_self,
    Bool.false_eq_true, decide_eq_true_eq])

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
  unfold_site [$own,*]
  all_goals (forget; bound_quotients; lift_choices)
  all_goals by_arithmetic))

/-- Closes an obligation with fractions. Its integers become fractions that lie 1 apart. -/
macro "over_fractions" "[" own:Parser.Tactic.simpLemma,* "]" : tactic => `(tactic| (
  unfold_site [$own,*]
  all_goals
    forget
    bound_quotients
    try simp only [Int.max_def, Int.min_def]
  all_goals
    separate_integers
    try simp only [cast_le, cast_lt, cast_eq, cast_ite, Rat.intCast_add, Rat.intCast_sub,
      Rat.intCast_mul, Rat.intCast_neg, Rat.intCast_pow]
  all_goals lift_choices
  all_goals by_arithmetic))

/-- Derives a claim from the facts that none of its cases can occur. -/
macro "by_logic" : tactic => `(tactic| grind (splits := 200) (splitImp := true))

/-- Derives `one-winner` from what holds if Alice wins the start, and if she does not. -/
macro "by_winner" : tactic => `(tactic| (intro _ _ _ _; grind))

/-- Derives what a pipeline preserves from what its steps do. -/
macro "by_composition" "[" games:Parser.Tactic.simpLemma,* "]" : tactic => `(tactic| (
  simp only [$games,*]
  forget
  by_arithmetic))

end Ergon
