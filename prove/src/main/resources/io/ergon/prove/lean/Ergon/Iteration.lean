import Ergon.Strategies
/-!
# Value iteration

One player must pay for each edge. Start every node at level 0, and raise by 1 a node at which the
payer cannot pay, up to a cap. The levels at the end hold the payer's strategy. The order in which
the nodes were last raised holds the opponent's.
-/
namespace Ergon.Game

variable {V : Type} {G : Game V} {p : Player} {weight : Edge V → Int} {cap : Int}

/-- The source is at the cap, or its level and the weight pay for the level of the target. -/
def Paid (weight : Edge V → Int) (cap : Int) (level : V → Int) (e : Edge V) : Prop :=
  level e.source = cap ∨ level e.target ≤ level e.source + weight e

/-- The source is at 0, or the edge leaves nothing to spare. On a tie it leads to a lower rank. -/
def Forced (weight : Edge V → Int) (level : V → Int) (rank : V → Nat) (e : Edge V) : Prop :=
  level e.source = 0 ∨ level e.source + weight e < level e.target ∨
    level e.source + weight e = level e.target ∧ rank e.target < rank e.source

/-- What holds throughout the iteration. The rank of a node grows with the time of its last rise. -/
structure Stage (G : Game V) (p : Player) (weight : Edge V → Int) (cap : Int) (level : V → Int)
    (rank : V → Nat) : Prop where
  range : ∀ x, 0 ≤ level x ∧ level x ≤ cap
  fresh : ∀ x, level x = 0 → rank x = 0
  forced : G.CanStay p.opponent (Forced weight level rank)

private theorem sum_lt {f g : V → Nat} {x : V} {l : List V} (le : ∀ y, f y ≤ g y) (hx : x ∈ l)
    (lt : f x < g x) : (l.map f).sum < (l.map g).sum := by
  have weak (l : List V) : (l.map f).sum ≤ (l.map g).sum := by induction l <;> grind
  induction l <;> grind

/-- The iteration ends, since the levels only rise. -/
private theorem iterate (valid : G.Valid) (level : V → Int) (time : V → Nat) (now : Nat)
    (stage : Stage G p weight cap level time) (past : ∀ x, time x < now) :
    ∃ level time, Stage G p weight cap level time ∧ G.CanStay p (Paid weight cap level) := by
  classical
  by_cases done : G.CanStay p (Paid weight cap level)
  · exact ⟨level, time, stage, done⟩
  obtain ⟨x, hx, stuck⟩ : ∃ x ∈ G.nodes,
      (G.owner x = p ∧ ∀ e ∈ G.edges, e.source = x → ¬Paid weight cap level e) ∨
      (G.owner x ≠ p ∧ ∃ e ∈ G.edges, e.source = x ∧ ¬Paid weight cap level e) := by
    refine Classical.byContradiction fun none => done ⟨fun e he => ?_, ?_⟩
    · have := (valid.ends e he).1
      grind
    · grind
  have low : level x < cap := by
    have := stage.range x
    have := valid.moves x hx
    grind [Paid]
  let raised y := if y = x then level y + 1 else level y
  let timed y := if y = x then now else time y
  have kept e (h : Forced weight level time e) (other : e.source ≠ x) :
      Forced weight raised timed e := by grind [Forced]
  have made e (h : ¬Paid weight cap level e) (same : e.source = x) :
      Forced weight raised timed e := by grind [Forced, Paid]
  have : (G.nodes.map fun y => (cap - raised y).toNat).sum <
      (G.nodes.map fun y => (cap - level y).toNat).sum := sum_lt (by grind) hx (by grind)
  refine iterate valid raised timed (now + 1) ⟨?_, ?_, ?_, ?_⟩ (by grind)
  · have := stage.range; grind
  · have := stage.range x; have := stage.fresh; grind
  · intro e he own
    have := stage.forced.all e he own
    rw [Ne, Player.eq_opponent] at own
    grind
  · intro y hy own
    have := stage.forced.some y hy own
    rw [Player.eq_opponent] at own
    grind
termination_by (G.nodes.map fun y => (cap - level y).toNat).sum

private theorem countP_lt {f g : V → Bool} {x : V} {l : List V} (le : ∀ y, f y → g y) (hx : x ∈ l)
    (hf : ¬f x) (hg : g x) : l.countP f < l.countP g := by
  have weak (l : List V) : l.countP f ≤ l.countP g := List.countP_mono_left fun y _ => le y
  induction l <;> grind

/-- The end of the iteration, with the nodes ranked from 0 to at most `n - 1`. -/
theorem exists_levels (valid : G.Valid) (p : Player) (weight : Edge V → Int) (h : 0 ≤ cap) :
    ∃ level rank, Stage G p weight cap level rank ∧ G.CanStay p (Paid weight cap level) ∧
      ∀ x ∈ G.nodes, (rank x : Int) < G.n := by
  have first : Stage G p weight cap (fun _ => 0) (fun _ => 0) :=
    ⟨by grind, by grind, by grind [Forced], by have := valid.moves; grind [Forced]⟩
  obtain ⟨level, time, stage, paid⟩ := iterate valid _ _ 1 first (by grind)
  let rank x := G.nodes.countP fun y => time y < time x
  refine ⟨level, rank, ⟨stage.range, fun x zero => ?_, stage.forced.mono ?_⟩, paid, fun x hx => ?_⟩
  · simp [rank, stage.fresh x zero]
  · intro e he forced
    have (lt : time e.target < time e.source) : rank e.target < rank e.source :=
      countP_lt (by grind) (valid.ends e he).2 (by grind) (by grind)
    grind [Forced]
  · have : rank x < G.nodes.countP fun _ => true := countP_lt (by grind) hx (by grind) rfl
    simpa [n] using this

/-- Edges without slack lead down the ranks to level 0 or to the cap, so no level is far from
both. -/
theorem Stage.near {level : V → Int} {rank : V → Nat} {W : Int} (valid : G.Valid)
    (stage : Stage G p weight cap level rank) (paid : G.CanStay p (Paid weight cap level))
    (bound : ∀ e ∈ G.edges, -W ≤ weight e ∧ weight e ≤ W) (x : V) (hx : x ∈ G.nodes) :
    level x ≤ rank x * W ∨ 1 ≤ W ∧ cap - rank x * W ≤ level x := by
  obtain ⟨e, he, source, pays, forced⟩ := paid.both stage.forced hx
  have := bound e he
  have : 0 ≤ rank x * W := Int.mul_nonneg (by omega) (by omega)
  have := stage.range e.target
  by_cases lower : rank e.target < rank x
  · have := stage.near valid paid bound e.target (valid.ends e he).2
    have : 0 ≤ (rank x - rank e.target - 1 : Int) * W := Int.mul_nonneg (by omega) (by omega)
    grind [Paid, Forced]
  · grind [Paid, Forced]
termination_by rank x

end Ergon.Game
