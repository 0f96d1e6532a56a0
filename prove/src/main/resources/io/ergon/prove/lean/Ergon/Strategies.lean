import Ergon.Definitions
/-!
# Strategies

A player who always has a good edge, while the opponent has no other, can keep the play on good
edges. Two strategies, one for each player, allow a common play.
-/
namespace Ergon

variable {V : Type} {G : Game V} {p : Player} {x : V}

@[simp, grind =] theorem Player.opponent_alice : alice.opponent = bob := rfl
@[simp, grind =] theorem Player.opponent_bob : bob.opponent = alice := rfl

theorem Player.eq_opponent {p o : Player} : o = p.opponent ↔ o ≠ p := by
  cases p <;> cases o <;> simp

namespace Game

theorem W_le {bound : Int} (h0 : 0 ≤ bound)
    (h : ∀ e ∈ G.edges, -bound ≤ e.weight ∧ e.weight ≤ bound) : G.W ≤ bound := by
  unfold W
  generalize G.edges = edges at h
  induction edges <;> grind

theorem W_nonneg (G : Game V) : 0 ≤ G.W := by
  unfold W
  cases G.edges <;> grind

theorem weight_le {e : Edge V} (h : e ∈ G.edges) : -G.W ≤ e.weight ∧ e.weight ≤ G.W := by
  unfold W
  generalize G.edges = edges at h
  induction edges <;> grind

theorem n_pos (h : x ∈ G.nodes) : 1 ≤ G.n := by
  have := List.length_pos_of_mem h
  unfold n
  omega

/-- Each node of the player has a good edge, and all edges of the opponent are good. -/
structure CanStay (G : Game V) (p : Player) (good : Edge V → Prop) : Prop where
  all : ∀ e ∈ G.edges, G.owner e.source ≠ p → good e
  some : ∀ x ∈ G.nodes, G.owner x = p → ∃ e ∈ G.edges, e.source = x ∧ good e

theorem CanStay.mono {good better : Edge V → Prop} (h : G.CanStay p better)
    (weaker : ∀ e ∈ G.edges, better e → good e) : G.CanStay p good :=
  ⟨by have := h.all; grind, by have := h.some; grind⟩

/-- Each node has an edge that is good for both players. -/
theorem CanStay.both {mine yours : Edge V → Prop} (h : G.CanStay p mine)
    (h' : G.CanStay p.opponent yours) (hx : x ∈ G.nodes) :
    ∃ e ∈ G.edges, e.source = x ∧ mine e ∧ yours e := by
  by_cases own : G.owner x = p
  · obtain ⟨e, he, rfl, good⟩ := h.some x hx own
    exact ⟨e, he, rfl, good, h'.all e he (by simp [Player.eq_opponent, own])⟩
  · obtain ⟨e, he, rfl, good⟩ := h'.some x hx (Player.eq_opponent.2 own)
    exact ⟨e, he, rfl, h.all e he own, good⟩

theorem CanForce.mono {goal easier : Play V → Prop} (h : G.CanForce p x goal)
    (weaker : ∀ play, goal play → easier play) : G.CanForce p x easier :=
  let ⟨σ, forces⟩ := h
  ⟨σ, fun play allowed => weaker play (forces play allowed)⟩

/-- The player can keep the play on good edges, by a strategy without memory. -/
theorem CanStay.force {good : Edge V → Prop} (h : G.CanStay p good) (valid : G.Valid)
    (hx : x ∈ G.nodes) :
    G.CanForce p x fun play => (play 0).source = x ∧
      ∀ k, (play k).source ∈ G.nodes ∧ (play (k + 1)).source = (play k).target ∧ good (play k) := by
  have : Nonempty (Edge V) := let ⟨e, _⟩ := valid.moves x hx; ⟨e⟩
  let choice y := Classical.epsilon fun e => e ∈ G.edges ∧ e.source = y ∧ good e
  have chosen y hy own : choice y ∈ G.edges ∧ (choice y).source = y ∧ good (choice y) :=
    Classical.epsilon_spec (h.some y hy own)
  refine ⟨⟨fun _ => choice, fun _ y hy own => by grind⟩,
    fun play allowed => ⟨allowed.starts, fun k => ?_⟩⟩
  obtain ⟨edge, next⟩ := allowed.path k
  refine ⟨(valid.ends _ edge).1, next, ?_⟩
  by_cases own : G.owner (play k).source = p
  · rw [allowed.follows k own]
    exact (chosen _ (valid.ends _ edge).1 own).2.2
  · exact h.all _ edge own

/-- The moves so far, and the node that they reach, if `move` makes each of them. -/
private def run (move : List (Edge V) → V → Edge V) (x : V) : Nat → List (Edge V) × V
  | 0 => ([], x)
  | k + 1 =>
    let e := move (run move x k).1 (run move x k).2
    ((run move x k).1 ++ [e], e.target)

/-- If each player can force a goal, then some play meets both. -/
theorem CanForce.meet {hers his : Play V → Prop} (valid : G.Valid) (hx : x ∈ G.nodes)
    (ha : G.CanForce .alice x hers) (hb : G.CanForce .bob x his) :
    ∃ play, hers play ∧ his play := by
  obtain ⟨σ, ha⟩ := ha
  obtain ⟨τ, hb⟩ := hb
  let move past y := if G.owner y = .alice then σ.move past y else τ.move past y
  have legal past y (hy : y ∈ G.nodes) : move past y ∈ G.edges ∧ (move past y).source = y := by
    cases own : G.owner y
    · simpa [move, own] using σ.legal past y hy own
    · simpa [move, own] using τ.legal past y hy own
  let play : Play V := fun k => move (run move x k).1 (run move x k).2
  have inside k : (run move x k).2 ∈ G.nodes := by
    induction k with
    | zero => exact hx
    | succ k ih => exact (valid.ends _ (legal _ _ ih).1).2
  have source k : (play k).source = (run move x k).2 := (legal _ _ (inside k)).2
  have past k : (List.range k).map play = (run move x k).1 := by
    induction k with
    | zero => rfl
    | succ k ih => rw [List.range_succ, List.map_append, ih]; rfl
  have path k : play k ∈ G.edges ∧ (play (k + 1)).source = (play k).target :=
    ⟨(legal _ _ (inside k)).1, source (k + 1)⟩
  refine ⟨play, ha _ ⟨source 0, path, fun k own => ?_⟩, hb _ ⟨source 0, path, fun k own => ?_⟩⟩
  all_goals
    rw [source] at own
    rw [past, source]
    simp [play, move, own]

end Game
end Ergon
