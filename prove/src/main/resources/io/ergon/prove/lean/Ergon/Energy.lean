import Ergon.Certificate
/-!
# Potentials bound the energies

A potential that is good for Alice bounds the energies from above, and one that is good for Bob
bounds them from below. So a certificate holds the true winners and energies.
-/
namespace Ergon

variable {V : Type}

/-- A function is bounded on a list. -/
theorem exists_bound (f : V → Rat) (l : List V) : ∃ C, ∀ x ∈ l, -C ≤ f x ∧ f x ≤ C := by
  induction l with
  | nil => exact ⟨0, by simp⟩
  | cons x l ih =>
    obtain ⟨C, _⟩ := ih
    exact ⟨max C (max (f x) (-f x)), by grind⟩

/-- Enough positive steps pass any bound. -/
theorem exists_steps {step : Rat} (pos : 0 < step) (C : Rat) :
    ∃ K : Nat, ∀ k ≥ K, C < step * (k : Nat) := by
  refine ⟨((C / step).floor + 1).toNat, fun k hk => ?_⟩
  have : C / step < ((k : Int) : Rat) := Rat.floor_lt_iff.1 (by omega)
  rwa [Rat.div_lt_iff' pos] at this

namespace Game

variable {G : Game V} {x : V} {c d : Int}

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

/-- Alice loses with a credit of `q`, if Bob can take a margin off it at each move. -/
theorem lt_energy {q : V → Rat} {margin : Rat} (valid : G.Valid) (pos : 0 < margin)
    (good : G.CanStay .bob fun a =>
      q a.source < 0 ∨ q a.source + a.weight + margin ≤ max (q a.target) 0)
    (hx : x ∈ G.nodes) (h : G.Wins x) : q x < G.energy x := by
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
  obtain ⟨k, beyond⟩ := exists_steps pos C
  have := bound _ (path k).1
  have := beyond k (Nat.le_refl k)
  have := behind k
  have := cast_le.1 (safe k)
  grind

/-- What a certificate of the energy game says of a node is true. -/
theorem Certificate.sound {K : Int} {wins : V → Prop} {e : V → Int} {q : V → Rat} (valid : G.Valid)
    (h : G.Certificate .alice Edge.weight G.W K wins e q) (hx : x ∈ G.nodes) :
    (wins x → G.Wins x ∧ G.energy x = e x) ∧ (¬wins x → G.Wins x → K < G.energy x) := by
  have upper := energy_le (inside := wins) (e := fun x => e x) valid
    (h.payer.mono fun a _ good won => ⟨(good won).1, by simpa using cast_le.1 (good won).2⟩)
    (fun y hy won => cast_le.1 (h.won y hy won).1) hx
  have lower := lt_energy (q := q) valid (δ_facts hx).1 (h.opponent.mono fun a ha good => by
    have := h.won _ (valid.ends a ha).1
    have := δ_facts hx
    grind) hx
  refine ⟨fun won => ⟨(upper won).1, ?_⟩, fun lost wins => ?_⟩
  · have := cast_le.2 (upper won).2
    have := lower (upper won).1
    have := h.won x hx won
    have : e x - 1 < G.energy x := Rat.intCast_lt_intCast.1 (by grind)
    omega
  · have := h.lost x hx lost
    exact Rat.intCast_lt_intCast.1 (by grind)

/-- A certificate with the true winners and energies, for any `K` from `n W` on. -/
theorem exists_solution (valid : G.Valid) {K : Int} (large : G.n * G.W ≤ K) :
    ∃ q, G.Certificate .alice Edge.weight G.W K G.Wins G.energy q := by
  -- With `K` above all finite energies, a certificate cannot be wrong about a winner.
  obtain ⟨C, bound⟩ := exists_bound (fun x => G.energy x) G.nodes
  obtain ⟨_, _, _, high⟩ := exists_certificate (K := max K (C.floor + 1)) valid .alice Edge.weight
    G.W_nonneg (fun _ => weight_le) (by omega)
  have small x (hx : x ∈ G.nodes) (h : G.Wins x) : G.energy x ≤ K := by
    have := high.sound valid hx
    have := high.won x hx
    have := Rat.le_floor_iff.2 (bound x hx).2
    have := G.W_nonneg
    grind
  obtain ⟨wins, e, q, h⟩ :=
    exists_certificate valid .alice Edge.weight G.W_nonneg (fun _ => weight_le) large
  have same x (hx : x ∈ G.nodes) : (wins x ↔ G.Wins x) ∧ (wins x → G.energy x = e x) := by
    have := h.sound valid hx
    grind
  refine ⟨q, fun x hx => ?_, fun x hx => ?_, h.payer.mono fun a ha => ?_,
    h.opponent.mono fun a ha => ?_⟩
  · intro won
    rw [(same x hx).2 ((same x hx).1.2 won)]
    exact h.won x hx ((same x hx).1.2 won)
  · exact fun lost => h.lost x hx (by grind)
  all_goals
    have := same _ (valid.ends a ha).1
    have := same _ (valid.ends a ha).2
    grind

end Game
end Ergon
