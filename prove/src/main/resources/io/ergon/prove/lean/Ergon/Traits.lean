import Ergon.Gadget
/-!
# Traits

The properties of a game that a step can need, establish or keep. Nothing here is proved.
-/
namespace Ergon.Game

variable {V : Type} (G : Game V)

def NoSelfLoops : Prop := ∀ e ∈ G.edges, e.source ≠ e.target

def NoParallelEdges : Prop :=
  G.edges.Pairwise fun e f => ¬(e.source = f.source ∧ e.target = f.target)

def NodeWeighted : Prop := ∀ e ∈ G.edges, ∀ f ∈ G.edges, e.source = f.source → e.weight = f.weight

def Bipartite : Prop := ∀ e ∈ G.edges, G.owner e.source ≠ G.owner e.target

def CompleteBipartite : Prop :=
  G.Bipartite ∧ ∀ x ∈ G.nodes, ∀ y ∈ G.nodes, G.owner x ≠ G.owner y → G.Joins x y

def OneWinner : Prop := ∀ x ∈ G.nodes, ∀ y ∈ G.nodes, (G.Wins x ↔ G.Wins y)

def UnitWeights : Prop := ∀ e ∈ G.edges, -1 ≤ e.weight ∧ e.weight ≤ 1

def Binary [DecidableEq V] : Prop := ∀ x ∈ G.nodes, G.degree x ≤ 2

end Ergon.Game
