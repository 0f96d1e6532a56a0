import Ergon.Certificate
import Ergon.Numbers
/-!
# Potentials bound the energies

A potential that is good for Alice bounds the energies from above, and one that is good for Bob
bounds them from below. So a certificate holds the true winners and energies.
-/
namespace Ergon.Game

variable {V : Type} {G : Game V} {x : V} {c d : Int}

theorem WinsWith.mono (h : G.WinsWith x c) (le : c ≤ d) : G.WinsWith x d :=
  CanForce.mono h fun _ safe k => by have := safe k; omega

theorem WinsWith.nonneg (valid : G.Valid) (hx : x ∈ G.nodes) (h : G.WinsWith x c) : 0 ≤ c := by
  have any : G.CanStay .bob fun _ => True := ⟨by simp, by have := valid.moves; grind⟩
  obtain ⟨_, safe, _⟩ := CanForce.meet valid hx h (any.force valid hx)
  simpa [Play.total] using safe 0

/-- Where Alice wins, there is a least credit, and it is the energy. -/
theorem winsWith_iff (valid : G.Valid) (hx : x ∈ G.nodes) :
    G.WinsWith x c ↔ G.Wins x ∧ G.energy x ≤ c := by
  have least (k : Nat) : ∀ c : Int, c < k → G.WinsWith x c →
      ∃ c, G.WinsWith x c ∧ ∀ d, G.WinsWith x d → c ≤ d := by
    induction k with
    | zero => exact fun c _ h => by have := h.nonneg valid hx; omega
    | succ k ih => grind
  have spec : G.Wins x → G.WinsWith x (G.energy x) ∧ ∀ d, G.WinsWith x d → G.energy x ≤ d :=
    fun ⟨c, h⟩ => Classical.epsilon_spec (least (c.toNat + 1) c (by omega) h)
  exact ⟨fun h => ⟨⟨c, h⟩, (spec ⟨c, h⟩).2 c h⟩, fun ⟨h, le⟩ => (spec h).1.mono le⟩

theorem energy_nonneg (valid : G.Valid) (hx : x ∈ G.nodes) (h : G.Wins x) : 0 ≤ G.energy x :=
  ((winsWith_iff valid hx).2 ⟨h, Int.le_refl _⟩).nonneg valid hx

/-- Alice wins where her potential is defined, with that credit if it is nowhere negative. -/
theorem energy_le {inside : V → Prop} {e : V → Rat} (valid : G.Valid)
    (good : G.CanStay .alice fun a =>
      inside a.source → inside a.target ∧ e a.target ≤ e a.source + a.weight)
    (nonneg : ∀ y ∈ G.nodes, inside y → 0 ≤ e y) (hx : x ∈ G.nodes) (h : inside x) :
    G.Wins x ∧ G.energy x ≤ e x := by
  suffices G.WinsWith x (e x).floor by rwa [winsWith_iff valid hx, Rat.le_floor_iff] at this
  refine (good.force valid hx).mono fun play ⟨starts, path⟩ k => ?_
  have : inside (play k).source ∧ e (play k).source ≤ e x + play.total k := by
    induction k with
    | zero => rw [Play.total, starts]; grind
    | succ k ih => have := path k; rw [Play.total]; grind
  have := nonneg _ (path k).1
  have : -play.total k ≤ (e x).floor := Rat.le_floor_iff.2 (by grind)
  omega

/-- Alice loses with a credit of `q`, if Bob can take her further below `q` with each move. -/
theorem lt_energy {q : V → Rat} (valid : G.Valid)
    (good : G.CanStay .bob fun a => q a.source < 0 ∨ q a.source + a.weight < max (q a.target) 0)
    (hx : x ∈ G.nodes) (h : G.Wins x) : q x < G.energy x := by
  obtain ⟨margin, pos, least⟩ :=
    exists_margin (fun a => max (q a.target) 0 - q a.source - a.weight) G.edges
  replace good : G.CanStay .bob fun a =>
      q a.source < 0 ∨ q a.source + a.weight + margin ≤ max (q a.target) 0 :=
    good.mono fun a ha _ => by have := least a ha; grind
  refine Rat.not_le.1 fun enough => ?_
  obtain ⟨play, safe, starts, path⟩ := CanForce.meet valid hx
    ((winsWith_iff valid hx).2 ⟨h, Int.le_refl _⟩) (good.force valid hx)
  have behind (k : Nat) : G.energy x + play.total k + margin * k ≤ q (play k).source := by
    induction k with
    | zero => rw [Play.total, starts]; grind
    | succ k ih =>
      have := (path k).2
      have := cast_le.1 (safe k)
      have := cast_le.1 (safe (k + 1))
      have := Rat.mul_nonneg (Rat.le_of_lt pos) (Rat.natCast_nonneg (a := k))
      rw [Play.total] at *
      grind
  obtain ⟨C, bound⟩ := exists_bound q G.nodes
  obtain ⟨k, _⟩ := (Eventually.beyond pos C).some
  have := bound _ (path k).1
  have := behind k
  have := cast_le.1 (safe k)
  grind

/-- One `n`-th, the least amount by which a negative cycle loses on each of its edges. -/
def δ (G : Game V) : Rat := (G.n : Rat)⁻¹

theorem δ_facts (hx : x ∈ G.nodes) : 0 < G.δ ∧ G.n * G.δ = 1 := by
  have : (1 : Rat) ≤ G.n := cast_le.1 (n_pos hx)
  exact ⟨Rat.inv_pos.2 (by grind), Rat.mul_inv_cancel _ (by grind)⟩

section
variable {p : Player} {weight : Edge V → Int} {W : Int} {wins : V → Prop} {c rank : V → Int}

theorem Certificate.share (h : G.Certificate p weight W wins c rank) (hx : x ∈ G.nodes) :
    G.δ ≤ rank x * G.δ ∧ rank x * G.δ ≤ 1 := by
  have ⟨pos, _⟩ := δ_facts hx
  have ⟨_, _, low, high, _⟩ := h.node x hx
  have := Rat.mul_le_mul_of_nonneg_right (cast_le.1 low) (Rat.le_of_lt pos)
  have := Rat.mul_le_mul_of_nonneg_right (cast_le.1 high) (Rat.le_of_lt pos)
  grind

/-- Measured by `c - rank/n`, a drop is one of at least `1/n`. -/
theorem Certificate.drop {y : V} {w : Int} (h : G.Certificate p weight W wins c rank)
    (hx : x ∈ G.nodes) (hy : y ∈ G.nodes) (drops : Drops c rank x y w) :
    c x - rank x * G.δ + w + G.δ ≤ c y - rank y * G.δ := by
  have := h.share hx
  have := h.share hy
  obtain short | ⟨tie, lower⟩ := drops
  · have := cast_lt.1 short
    grind
  · have := cast_eq.1 tie
    have := Rat.mul_le_mul_of_nonneg_right (cast_lt.1 lower) (Rat.le_of_lt (δ_facts hx).1)
    grind

/-- What a certificate of the energy game says of a node is true. -/
theorem Certificate.sound (valid : G.Valid) (h : G.Certificate .alice Edge.weight G.W wins c rank)
    (hx : x ∈ G.nodes) : (G.Wins x ↔ wins x) ∧ (wins x → G.energy x = c x) := by
  classical
  have upper := energy_le (inside := wins) (e := fun x => c x) valid
    (h.payer.mono fun a _ good won => ⟨(good won).1, by simpa using cast_le.1 (good won).2⟩)
    (fun y hy _ => cast_le.1 (h.node y hy).1) hx
  -- Where Bob wins, Alice loses with a credit of `K`, however large that is.
  let K : Int := max (G.energy x) ((G.n - 1) * G.W + G.W) + 1
  have lower := lt_energy (q := fun y => (if wins y then 0 else K) + (c y - rank y * G.δ)) valid
    (h.opponent.mono fun a ha good => by
      have ⟨source, target⟩ := valid.ends a ha
      have := h.drop (w := a.weight) source target
      have := h.share source
      have := h.share target
      have := (δ_facts hx).1
      have := cast_le.1 (show c a.source + a.weight + 1 ≤ K + c a.target by
        have := h.node _ source; have := h.node _ target; have := weight_le ha; grind)
      have := @cast_eq (c a.source) 0
      unfold Drains at good
      by_cases hs : wins a.source <;> by_cases ht : wins a.target <;>
        simp only [hs, ht, if_true, if_false] <;> grind) hx
  have := h.share hx
  by_cases won : wins x
  · have := cast_le.2 (upper won).2
    have := lower (upper won).1
    have : c x - 1 < G.energy x := Rat.intCast_lt_intCast.1 (by rw [if_pos won] at this; grind)
    exact ⟨⟨fun _ => won, fun _ => (upper won).1⟩, fun _ => by omega⟩
  · have := cast_le.1 (show G.energy x + 1 ≤ K + c x by have := h.node x hx; omega)
    rw [if_neg won] at lower
    grind

end

/-- Every game has a certificate that holds its true winners and energies. -/
theorem exists_solution (valid : G.Valid) :
    ∃ c rank, G.Certificate .alice Edge.weight G.W G.Wins c rank ∧
      ∀ x, G.Wins x → G.energy x = c x := by
  classical
  obtain ⟨wins, c, rank, h⟩ :=
    exists_certificate valid .alice Edge.weight G.W_nonneg fun _ => weight_le
  refine ⟨fun x => if G.Wins x then G.energy x else c x, rank,
    ⟨fun x hx => ?_, h.payer.mono fun e he => ?_, h.opponent.mono fun e he => ?_⟩, by grind⟩
  · have := h.sound valid hx
    have := h.node x hx
    grind
  all_goals
    have := h.sound valid (valid.ends e he).1
    have := h.sound valid (valid.ends e he).2
    simp only [Pays, Drains, Drops]
    grind (splits := 30)

end Ergon.Game
