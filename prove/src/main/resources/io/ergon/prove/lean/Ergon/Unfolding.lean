import Ergon.Attribute
import Ergon.Degrees
import Ergon.Shapes
import Ergon.Sizes
import Ergon.Source
import Ergon.Witness
/-!
# From an obligation to arithmetic

Rewriting rules that take apart the lists, nodes, players and levels of an obligation.
-/
namespace Ergon.Unfolding

variable {α β V Name : Type} {c : Prop} [Decidable c]

section Lists
variable {P : α → Prop} {a : α} {k l : List α}

theorem all_nil : (∀ x ∈ ([] : List α), P x) ↔ True := by simp
theorem all_ite : (∀ x ∈ if c then k else l, P x) ↔ if c then ∀ x ∈ k, P x else ∀ x ∈ l, P x := by
  split <;> rfl
theorem some_nil : (∃ x ∈ ([] : List α), P x) ↔ False := by simp
theorem some_cons : (∃ x ∈ a :: l, P x) ↔ P a ∨ ∃ x ∈ l, P x := by simp
theorem some_append : (∃ x ∈ k ++ l, P x) ↔ (∃ x ∈ k, P x) ∨ ∃ x ∈ l, P x := by grind
theorem some_ite : (∃ x ∈ if c then k else l, P x) ↔ if c then ∃ x ∈ k, P x else ∃ x ∈ l, P x := by
  split <;> rfl
theorem any_nil : (∃ x, x ∈ ([] : List α)) ↔ False := by simp
theorem any_cons : (∃ x, x ∈ a :: l) ↔ True := by simp
theorem any_append : (∃ x, x ∈ k ++ l) ↔ (∃ x, x ∈ k) ∨ ∃ x, x ∈ l := by
  simp [exists_or]
theorem any_ite : (∃ x, x ∈ if c then k else l) ↔ if c then ∃ x, x ∈ k else ∃ x, x ∈ l := by
  split <;> rfl
theorem pairwise_nil {R : α → α → Prop} : List.Pairwise R [] ↔ True := by simp
theorem pairwise_ite {R : α → α → Prop} :
    (if c then k else l).Pairwise R ↔ if c then k.Pairwise R else l.Pairwise R := by split <;> rfl
theorem length_ite :
    ((if c then k else l).length : Int) = if c then (k.length : Int) else l.length := by
  split <;> rfl
theorem length_nil : (([] : List α).length : Int) = 0 := rfl
theorem length_cons : ((a :: l).length : Int) = l.length + 1 := rfl
theorem empty_iff : l = [] ↔ ∀ _x ∈ l, False := List.eq_nil_iff_forall_not_mem

end Lists

section Nodes
variable {k l : Body V Name} {u v z : Node V Name}

theorem nodes_ite : (if c then k else l).nodes = if c then k.nodes else l.nodes := by split <;> rfl
theorem edges_ite : (if c then k else l).edges = if c then k.edges else l.edges := by split <;> rfl
theorem ite_eq : (if c then u else v) = z ↔ if c then u = z else v = z := by split <;> rfl
theorem eq_ite : z = (if c then u else v) ↔ if c then z = u else z = v := by split <;> rfl

theorem every_site {f : Facts V} {holds : Site V → Prop} : f.AtEverySite holds ↔
    (f.game → holds .once) ∧ (∀ x, f.game ∧ f.node x → holds (.node x)) ∧
    (∀ x y w i, f.around x y w i → holds (.edge x y w i)) ∧
    ∀ x y, f.between x y → holds (.missing x y) :=
  ⟨fun ⟨a, b, c, d⟩ => ⟨a, b, c, d⟩, fun ⟨a, b, c, d⟩ => ⟨a, b, c, d⟩⟩

variable [DecidableEq Name] {g : Gadget V Name} {G : Game V}

theorem owner_ite : g.ownerOf (if c then u else v) = if c then g.ownerOf u else g.ownerOf v := by
  split <;> rfl

variable [DecidableEq V]

omit [DecidableEq V] in
theorem winners {x : V} : G.winners x = true ↔ G.Wins x := by simp [Game.winners]

theorem apply_owner : (g.apply G).owner = g.ownerOf := rfl
theorem expand_owner : (g.expand G).owner = g.ownerOf := rfl

omit [DecidableEq Name] [DecidableEq V] in
theorem has_ite {site : Site V} :
    g.Has G site (if c then u else v) ↔ if c then g.Has G site u else g.Has G site v := by
  split <;> rfl

omit [DecidableEq Name] [DecidableEq V] in
theorem home_ite : (if c then u else v).home = if c then u.home else v.home := by split <;> rfl

variable {a : Edge (Node V Name)} {as bs : List (Edge (Node V Name))}

theorem leaving_nil : leaving z [] = 0 := rfl
theorem leaving_cons : leaving z (a :: as) = leaving z as + if a.source = z then 1 else 0 := by
  by_cases h : a.source = z <;> simp [leaving, h]
theorem leaving_ite :
    leaving z (if c then as else bs) = if c then leaving z as else leaving z bs := by
  split <;> rfl

variable {x : V} {site made : Site V} {name : Name}
omit [DecidableEq V]

theorem owner_old : g.ownerOf (.old x) = g.owner x := rfl
theorem owner_new : g.ownerOf (.new made name) = (g.body made).ownerOf name := rfl

omit [DecidableEq Name]

theorem has_old : g.Has G site (.old x) ↔ x ∈ G.nodes := Iff.rfl
theorem has_new : g.Has G site (.new made name) ↔
    (∃ node ∈ (g.body made).nodes, node.1 = name) ∧ G.Reaches site made := Iff.rfl
theorem home_old : (.old x : Node V Name).home = .node x := rfl
theorem home_new : (.new made name : Node V Name).home = made := rfl

end Nodes

section Players
variable {p q : Player}

/-- With two players, each question about them is one about truth values. -/
def IsAlice (p : Player) : Prop := p = .alice

theorem same_player : p = q ↔ (IsAlice p ↔ IsAlice q) := by cases p <;> cases q <;> simp [IsAlice]
theorem alice : IsAlice .alice ↔ True := by simp [IsAlice]
theorem bob : IsAlice .bob ↔ False := by simp [IsAlice]
theorem opponent : IsAlice p.opponent ↔ ¬IsAlice p := by cases p <;> simp [IsAlice]
theorem player_ite : IsAlice (if c then p else q) ↔ c ∧ IsAlice p ∨ ¬c ∧ IsAlice q := by
  split <;> simp [*]

end Players

section Numbers
variable {a b k : Int} {r s t : Rat}

theorem cast_add : (a : Rat) + b = (a + b : Int) := (Rat.intCast_add a b).symm
theorem cast_ite : ((if c then a else b : Int) : Rat) = if c then (a : Rat) else b := by
  split <;> rfl
theorem int_mul_ite : k * (if c then a else b) = if c then k * a else k * b := by split <;> rfl
theorem int_ite_mul : (if c then a else b) * k = if c then a * k else b * k := by split <;> rfl
theorem rat_mul_ite : t * (if c then r else s) = if c then t * r else t * s := by split <;> rfl
theorem rat_ite_mul : (if c then r else s) * t = if c then r * t else s * t := by split <;> rfl

/-- An integer that is not at most another one exceeds it by at least 1. -/
theorem discrete (a b : Int) : (¬a ≤ b → b + 1 ≤ a) ∧ (¬b ≤ a → a + 1 ≤ b) := by omega

/-- Division rounds down. -/
theorem floor_division (a b : Int) :
    (0 < b → b * a.fdiv b ≤ a ∧ a + 1 ≤ b * a.fdiv b + b) ∧
    (b < 0 → a ≤ b * a.fdiv b ∧ b * a.fdiv b + b + 1 ≤ a) := by
  have def_ := Int.fmod_def a b
  refine ⟨fun pos => ?_, fun neg => ?_⟩
  · have := Int.fmod_nonneg_of_pos a pos
    have := Int.fmod_lt_of_pos a pos
    omega
  · have := Int.fmod_nonneg_of_pos (-a) (b := -b) (by omega)
    have := Int.fmod_lt_of_pos (-a) (b := -b) (by omega)
    have := Int.neg_fmod_neg a b
    omega

/-- A power of a positive number is at least its base, and outgrows its exponent. -/
theorem power (a : Int) (k : Nat) :
    (1 ≤ a → 1 ≤ a ^ k) ∧ (1 ≤ a → 1 ≤ k → a ≤ a ^ k) ∧ (1 < a → k < a ^ k) := by
  induction k with
  | zero => simp
  | succ k ih =>
    have (pos : 1 ≤ a) := Int.mul_le_mul_of_nonneg_right (ih.1 pos) (show 0 ≤ a by omega)
    have (two : 1 < a) := Int.mul_le_mul_of_nonneg_left (show 2 ≤ a from two)
      (show 0 ≤ a ^ k by omega)
    rw [Int.pow_succ]
    omega

end Numbers

-- The obligations themselves.
attribute [unfolding] every_site Facts.around Facts.between Facts.and Gadget.near Gadget.made
  Body.ownerOf Body.member Game.Reaches Game.Together Game.losingLoop Game.Pays Game.Drains
  Game.Drops Game.Above Game.Below Site.Feeds Tally.at Tally.total Aim.Covers Aim.Good Aim.Allows
  Aim.Shows winners

-- Lists.
attribute [unfolding] all_nil List.forall_mem_cons List.forall_mem_append List.forall_mem_map
  all_ite some_nil some_cons some_append some_ite any_nil any_cons any_append any_ite pairwise_nil
  List.pairwise_cons pairwise_ite length_nil length_cons length_ite empty_iff leaving_nil
  leaving_cons leaving_ite

-- Nodes and their owners. A function of a node unfolds only once the node is known.
attribute [unfolding] nodes_ite edges_ite ite_eq eq_ite owner_old owner_new owner_ite has_old
  has_new has_ite home_old home_new home_ite apply_owner expand_owner Node.old.injEq Node.new.injEq
  Site.node.injEq Site.edge.injEq Site.missing.injEq same_player alice bob opponent player_ite

-- Levels.
attribute [unfolding] Level.whole Level.inside_alice Level.inside_bob Level.min_le Level.le_min
  Level.max_le Level.le_max Level.ite_le Level.le_ite Level.min_plus Level.max_plus Level.ite_plus
  Level.finite_plus Level.outside_plus Level.finite_le_finite Level.finite_le_outside
  Level.outside_le_finite Level.outside_le_outside

-- Numbers, which stay integers where they can.
attribute [unfolding] cast_add Rat.intCast_le_intCast Rat.intCast_lt_intCast Int.fmod_def
  Int.add_zero Int.zero_add Int.lt_irrefl Int.le_refl

-- Logic.
attribute [unfolding] ne_eq ite_self if_true_left if_true_right if_false_left if_false_right
  and_true true_and and_false false_and or_true true_or or_false false_or not_true_eq_false
  not_false_eq_true Classical.not_not true_implies false_implies implies_true iff_true true_iff
  iff_false false_iff Bool.false_eq_true decide_eq_true_eq

end Ergon.Unfolding
