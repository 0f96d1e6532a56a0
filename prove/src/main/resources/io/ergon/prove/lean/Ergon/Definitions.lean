/-!
# Energy games and mean-payoff games

The words in which every theorem of this project is stated. Nothing here is proved.
-/
namespace Ergon

inductive Player | alice | bob
  deriving DecidableEq

def Player.opponent : Player → Player
  | alice => bob
  | bob => alice

structure Edge (V : Type) where
  source : V
  target : V
  weight : Int

/-- A weighted graph in which each node has an owner. Loops and parallel edges are allowed. -/
structure Game (V : Type) where
  nodes : List V
  owner : V → Player
  edges : List (Edge V)

/-- An infinite sequence of edges. -/
abbrev Play (V : Type) := Nat → Edge V

variable {V : Type}

/-- The weight of the first `k` edges of a play. -/
def Play.total (play : Play V) : Nat → Int
  | 0 => 0
  | k + 1 => play.total k + (play k).weight

namespace Game

/-- No node is listed twice, edges join nodes, and every node has an edge. -/
structure Valid (G : Game V) : Prop where
  nodup : G.nodes.Nodup
  ends : ∀ e ∈ G.edges, e.source ∈ G.nodes ∧ e.target ∈ G.nodes
  moves : ∀ x ∈ G.nodes, ∃ e ∈ G.edges, e.source = x

/-- The number of nodes. -/
def n (G : Game V) : Int := G.nodes.length

/-- The number of edges. -/
def m (G : Game V) : Int := G.edges.length

/-- The largest absolute weight. -/
def W (G : Game V) : Int := G.edges.foldr (fun e most => max (max e.weight (-e.weight)) most) 0

/-- At each node of the player, a strategy picks an edge. It may look at all earlier moves. -/
structure Strategy (G : Game V) (p : Player) where
  move : List (Edge V) → V → Edge V
  legal : ∀ past, ∀ x ∈ G.nodes, G.owner x = p →
    move past x ∈ G.edges ∧ (move past x).source = x

/-- The play is a path from `x` on which the player follows the strategy. -/
structure Strategy.Allows {G : Game V} {p : Player} (σ : G.Strategy p) (x : V) (play : Play V) :
    Prop where
  starts : (play 0).source = x
  path : ∀ k, play k ∈ G.edges ∧ (play (k + 1)).source = (play k).target
  follows : ∀ k, G.owner (play k).source = p →
    play k = σ.move ((List.range k).map play) (play k).source

/-- The player has a strategy under which every play from `x` meets the goal. -/
def CanForce (G : Game V) (p : Player) (x : V) (goal : Play V → Prop) : Prop :=
  ∃ σ : G.Strategy p, ∀ play, σ.Allows x play → goal play

/-- Starting at `x` with this credit, Alice can keep her balance from ever being negative. -/
def WinsWith (G : Game V) (x : V) (credit : Int) : Prop :=
  G.CanForce .alice x fun play => ∀ k, 0 ≤ credit + play.total k

/-- Alice wins from `x`: some credit is enough. -/
def Wins (G : Game V) (x : V) : Prop := ∃ credit, G.WinsWith x credit

/-- The least credit with which Alice wins from `x`. It means nothing unless `G.Wins x`. -/
noncomputable def energy (G : Game V) (x : V) : Int :=
  Classical.epsilon fun c => G.WinsWith x c ∧ ∀ d, G.WinsWith x d → c ≤ d

/-- Alice can force the lower limit of the mean weight to be at least `v`, and Bob can force its
upper limit to be at most `v`. -/
def HasValue (G : Game V) (x : V) (v : Rat) : Prop :=
  G.CanForce .alice x (fun play => ∀ t < v, ∃ K : Nat, ∀ k ≥ K, t * k ≤ play.total k) ∧
  G.CanForce .bob x (fun play => ∀ t > v, ∃ K : Nat, ∀ k ≥ K, play.total k ≤ t * k)

/-- The mean payoff of `x`. Each node of a valid game has exactly one. -/
noncomputable def value (G : Game V) (x : V) : Rat := Classical.epsilon (G.HasValue x)

end Game
end Ergon
