import Ergon.Iteration
/-!
# Every game has a certificate

A certificate holds the proofs of both players at once. Where the payer wins, `c` is a credit that
is enough. The opponent can make the balance drop: below `c`, or to `c` at a node of lower rank.
-/
namespace Ergon.Game

variable {V : Type} {G : Game V}

/-- After the edge from `x` to `y`, a balance of `c x` has dropped. -/
def Drops (c rank : V → Int) (x y : V) (w : Int) : Prop :=
  c x + w < c y ∨ c x + w = c y ∧ rank y < rank x

/-- The edge is good for the player who pays. -/
def Pays (wins : V → Prop) (c : V → Int) (x y : V) (w : Int) : Prop :=
  wins x → wins y ∧ c y ≤ c x + w

/-- The edge is good for the payer's opponent. -/
def Drains (wins : V → Prop) (c rank : V → Int) (x y : V) (w : Int) : Prop :=
  (wins x → c x = 0 ∨ ¬wins y ∨ Drops c rank x y w) ∧ (¬wins x → ¬wins y ∧ Drops c rank x y w)

/-- A certificate for the game in which `p` pays `weight`, of absolute value at most `W`. -/
structure Certificate (G : Game V) (p : Player) (weight : Edge V → Int) (W : Int)
    (wins : V → Prop) (c rank : V → Int) : Prop where
  node : ∀ x ∈ G.nodes, 0 ≤ c x ∧ c x ≤ (G.n - 1) * W ∧ 1 ≤ rank x ∧ rank x ≤ G.n ∧
    (wins x → c x = 0 → rank x = 1) ∧ (¬wins x → 1 ≤ W)
  payer : G.CanStay p fun e => Pays wins c e.source e.target (weight e)
  opponent : G.CanStay p.opponent fun e => Drains wins c rank e.source e.target (weight e)

theorem exists_certificate (valid : G.Valid) (p : Player) (weight : Edge V → Int) {W : Int}
    (W0 : 0 ≤ W) (bound : ∀ e ∈ G.edges, -W ≤ weight e ∧ weight e ≤ W) :
    ∃ wins c rank, G.Certificate p weight W wins c rank := by
  have nW : 0 ≤ G.n * W := Int.mul_nonneg (by simp [n]) W0
  obtain ⟨level, rank, stage, paid, ranks⟩ :=
    exists_levels (cap := max 0 (G.n * W + 1 + (G.n - 1) * W)) valid p weight (by omega)
  -- No level lies between `(n - 1) W` and `n W + 1`, and no edge can bridge that gap.
  have gap x (hx : x ∈ G.nodes) : 0 ≤ (G.n - 1) * W ∧
      (level x ≤ (G.n - 1) * W ∨ 1 ≤ W ∧ G.n * W + 1 ≤ level x) := by
    have := stage.near valid paid bound x hx
    have := ranks x hx
    have : 0 ≤ (G.n - 1 - rank x) * W := Int.mul_nonneg (by omega) W0
    have : 0 ≤ (G.n - 1) * W := Int.mul_nonneg (by omega) W0
    grind
  refine ⟨fun x => level x ≤ (G.n - 1) * W,
    fun x => if level x ≤ (G.n - 1) * W then level x else level x - (G.n * W + 1),
    fun x => rank x + 1, fun x hx => ?_, paid.mono fun e he => ?_, stage.forced.mono fun e he => ?_⟩
  · have := gap x hx
    have := stage.range x
    have := stage.fresh x
    have := ranks x hx
    grind
  all_goals
    have := gap _ (valid.ends e he).1
    have := gap _ (valid.ends e he).2
    have := bound e he
    simp only [Paid, Pays, Forced, Drains, Drops]
    grind (splits := 30)

end Ergon.Game
