import Ergon.Iteration
/-!
# Every game has a certificate

A certificate holds the proofs of both players at once. `e` is a credit with which the payer wins,
and `q` one with which the payer still loses: each move takes the balance `1/n` further below `q`.
-/
namespace Ergon

/-- The facts about order that `grind` does not carry between `Int` and `Rat` by itself. -/
theorem cast_le {a b : Int} : a ≤ b ↔ (a : Rat) ≤ b := Rat.intCast_le_intCast.symm

theorem cast_lt {a b : Int} : a < b ↔ (a : Rat) + 1 ≤ b := by
  rw [← Int.add_one_le_iff, cast_le, Rat.intCast_add]; rfl

theorem cast_eq {a b : Int} : a = b ↔ (a : Rat) = b := Rat.intCast_inj.symm

namespace Game

variable {V : Type} {G : Game V} {x : V}

/-- One `n`-th, the least amount by which a negative cycle loses on each of its edges. -/
def δ (G : Game V) : Rat := (G.n : Rat)⁻¹

theorem δ_facts (hx : x ∈ G.nodes) : 0 < G.δ ∧ G.δ ≤ 1 ∧ G.n * G.δ = 1 := by
  have n1 : (1 : Rat) ≤ G.n := cast_le.1 (n_pos hx)
  have pos : 0 < G.δ := Rat.inv_pos.2 (by grind)
  have one : G.n * G.δ = 1 := Rat.mul_inv_cancel _ (by grind)
  have := Rat.mul_le_mul_of_nonneg_right n1 (Rat.le_of_lt pos)
  grind

/-- A certificate for the game in which `p` pays `weight`, of absolute value at most `W`. -/
structure Certificate (G : Game V) (p : Player) (weight : Edge V → Int) (W K : Int)
    (wins : V → Prop) (e : V → Int) (q : V → Rat) : Prop where
  won : ∀ x ∈ G.nodes, wins x →
    0 ≤ e x ∧ e x ≤ (G.n - 1) * W ∧ e x - 1 ≤ q x ∧ q x ≤ e x - G.δ ∧ (e x = 0 → q x = -G.δ)
  lost : ∀ x ∈ G.nodes, ¬wins x → 1 ≤ W ∧ K ≤ q x ∧ q x ≤ K + (G.n - 1) * W + 1 - G.δ
  payer : G.CanStay p fun a => wins a.source → wins a.target ∧ e a.target ≤ e a.source + weight a
  opponent : G.CanStay p.opponent fun a =>
    wins a.source ∧ e a.source = 0 ∨ q a.source + weight a + G.δ ≤ q a.target

theorem exists_certificate (valid : G.Valid) (p : Player) (weight : Edge V → Int) {W K : Int}
    (W0 : 0 ≤ W) (bound : ∀ e ∈ G.edges, -W ≤ weight e ∧ weight e ≤ W) (large : G.n * W ≤ K) :
    ∃ wins e q, G.Certificate p weight W K wins e q := by
  have nW : 0 ≤ G.n * W := Int.mul_nonneg (by simp [n]) W0
  obtain ⟨e, rank, stage, paid, ranks⟩ :=
    exists_levels (cap := max 0 (K + (G.n - 1) * W + 1)) valid p weight (by omega)
  -- No level lies between `(n - 1) W` and `K + 1`, and no edge can bridge that gap.
  have gap x (hx : x ∈ G.nodes) : 0 ≤ (G.n - 1) * W ∧
      (e x ≤ (G.n - 1) * W ∨ 1 ≤ W ∧ K + 1 ≤ e x) := by
    have := stage.near valid paid bound x hx
    have := ranks x hx
    have : 0 ≤ (G.n - 1 - rank x) * W := Int.mul_nonneg (by omega) W0
    have : 0 ≤ (G.n - 1) * W := Int.mul_nonneg (by omega) W0
    grind
  have share x (hx : x ∈ G.nodes) : 0 ≤ rank x * G.δ ∧ rank x * G.δ ≤ 1 - G.δ := by
    have ⟨pos, _, _⟩ := δ_facts hx
    have := Rat.mul_le_mul_of_nonneg_right (cast_lt.1 (ranks x hx)) (Rat.le_of_lt pos)
    have := Rat.mul_nonneg (Rat.natCast_nonneg (a := rank x)) (Rat.le_of_lt pos)
    grind [Rat.intCast_natCast]
  refine ⟨fun x => e x ≤ (G.n - 1) * W, e, fun x => e x - G.δ - rank x * G.δ,
    fun x hx wins => ?_, fun x hx loses => ?_, paid.mono fun a ha pays => ?_,
    stage.forced.mono fun a ha forced => ?_⟩
  · have := share x hx
    refine ⟨(stage.range x).1, wins, by grind, by grind, fun zero => ?_⟩
    simp only [stage.fresh x zero, zero]
    grind
  · have := gap x hx
    have := stage.range x
    have := share x hx
    have := cast_le.1 (show K + 1 ≤ e x by grind)
    have := cast_le.1 (show e x ≤ K + (G.n - 1) * W + 1 by grind)
    grind
  · have := gap _ (valid.ends a ha).2
    have := bound a ha
    grind [Paid]
  · obtain ⟨source, target⟩ := valid.ends a ha
    have := share _ source
    have := share _ target
    obtain zero | short | ⟨tie, lower⟩ := forced
    · have := gap _ source
      grind
    · have := cast_lt.1 short
      grind
    · have := cast_eq.1 tie
      have := Rat.mul_le_mul_of_nonneg_right (cast_lt.1 (Int.ofNat_lt.2 lower))
        (Rat.le_of_lt (δ_facts source).1)
      grind [Rat.intCast_natCast]

end Game
end Ergon
