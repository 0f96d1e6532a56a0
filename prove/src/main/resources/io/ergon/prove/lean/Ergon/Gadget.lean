import Ergon.Definitions
/-!
# What a gadget makes of a game

These definitions can be evaluated. Nothing here is proved.
-/
namespace Ergon

deriving instance DecidableEq for Edge

/-- Where a rule can apply. An edge comes with its position, which tells parallel edges apart. -/
inductive Site (V : Type)
  | once
  | node (x : V)
  | edge (x y : V) (w : Int) (i : Nat)
  | missing (x y : V)
  deriving DecidableEq

/-- A node of the output: an original one, or one that a rule has made at a site. -/
inductive Node (V Name : Type)
  | old (x : V)
  | new (site : Site V) (name : Name)
  deriving DecidableEq

/-- What a rule makes at one site: nodes, each with its owner, and edges. -/
structure Body (V Name : Type) where
  nodes : List (Name × Player)
  edges : List (Edge (Node V Name))

/-- The rules of a gadget, on one game and with values for its parameters. -/
structure Gadget (V Name : Type) where
  /-- The owner that an original node has in the output. -/
  owner : V → Player
  body : Site V → Body V Name
  /-- Whether some rule drops edges. -/
  drops : Bool

variable {V Name : Type} [DecidableEq V] [DecidableEq Name]

namespace Game

/-- The edge at position `i` leads from `x` to `y` and has the weight `w`. -/
def HasEdge (G : Game V) (x y : V) (w : Int) (i : Nat) : Prop := G.edges[i]? = some ⟨x, y, w⟩

open Classical in
/-- Who wins each node, for a gadget that reads the answers. -/
noncomputable def winners (G : Game V) (x : V) : Bool := G.Wins x

/-- Some edge leads from `x` to `y`. -/
def Joins (G : Game V) (x y : V) : Prop := ∃ e ∈ G.edges, e.source = x ∧ e.target = y

/-- One of the first `i` edges leads from `x` to `y`. -/
def Repeated (G : Game V) (x y : V) (i : Nat) : Prop :=
  ∃ e ∈ G.edges.take i, e.source = x ∧ e.target = y

/-- The edges of `x` do not all have the same weight. -/
def Mixed (G : Game V) (x : V) : Prop :=
  ∃ e ∈ G.edges, ∃ f ∈ G.edges, e.source = x ∧ f.source = x ∧ e.weight ≠ f.weight

instance (G : Game V) (x y) : Decidable (G.Joins x y) := by unfold Joins; infer_instance
instance (G : Game V) (x y i) : Decidable (G.Repeated x y i) := by unfold Repeated; infer_instance
instance (G : Game V) (x) : Decidable (G.Mixed x) := by unfold Mixed; infer_instance

/-- The number of edges that leave `x`. -/
def degree (G : Game V) (x : V) : Int := G.edges.countP (·.source = x)

/-- The ordered pairs of nodes that no edge joins. -/
def gaps (G : Game V) : List (V × V) :=
  G.nodes.flatMap fun x => (G.nodes.filter (¬G.Joins x ·)).map (x, ·)

def sites (G : Game V) : List (Site V) :=
  [.once] ++ G.nodes.map .node ++
    G.edges.zipIdx.map (fun (e, i) => .edge e.source e.target e.weight i) ++
    G.gaps.map fun (x, y) => .missing x y

/-- A loop on which the owner of `x` loses, and which is no better than any edge. -/
def losingLoop (G : Game V) (x : V) : Edge V :=
  ⟨x, x, if G.owner x = .alice then -max G.W 1 else G.W⟩

end Game

/-- The owner that the body gives to its node of this name. -/
def Body.ownerOf (body : Body V Name) (name : Name) : Player :=
  if ∃ node ∈ body.nodes, node.1 = name ∧ node.2 = .alice then .alice else .bob

/-- The node `x.name`, if `body` is that of the node rule at `x`. Without such a node it is `x`. -/
def Body.member (body : Body V Name) (x : V) (name : Name) : Node V Name :=
  if ∃ node ∈ body.nodes, node.1 = name then .new (.node x) name else .old x

/-- The nodes that the gadget makes at a site. -/
def Gadget.made (g : Gadget V Name) (site : Site V) : List (Node V Name) :=
  (g.body site).nodes.map (.new site ·.1)

def Gadget.ownerOf (g : Gadget V Name) : Node V Name → Player
  | .old x => g.owner x
  | .new site name => (g.body site).ownerOf name

/-- The original nodes, and all that the rules make. -/
def Gadget.expand (g : Gadget V Name) (G : Game V) : Game (Node V Name) where
  nodes := G.nodes.map .old ++ G.sites.flatMap g.made
  owner := g.ownerOf
  edges := G.sites.flatMap fun site => (g.body site).edges

/-- The output. If the gadget drops edges, a node that is left without one is lost by its owner. -/
def Gadget.apply (g : Gadget V Name) (G : Game V) : Game (Node V Name) :=
  let H := g.expand G
  { H with edges := H.edges ++ (H.nodes.filter (g.drops ∧ H.degree · = 0)).map H.losingLoop }

end Ergon
