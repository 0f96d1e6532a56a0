import Ergon.Gadget
import Ergon.Strategies
/-!
# The sites of a game

A proof about a gadget looks at one site at a time, and knows only some facts about its nodes and
its edge.
-/
namespace Ergon

variable {V : Type} {G : Game V} {x y : V} {w : Int} {i : Nat}

theorem Game.HasEdge.mem (h : G.HasEdge x y w i) : ⟨x, y, w⟩ ∈ G.edges := List.mem_of_getElem? h

theorem Game.HasEdge.source (h : G.HasEdge x y w i) (valid : G.Valid) : x ∈ G.nodes :=
  (valid.ends _ h.mem).1

theorem Game.HasEdge.target (h : G.HasEdge x y w i) (valid : G.Valid) : y ∈ G.nodes :=
  (valid.ends _ h.mem).2

variable [DecidableEq V]

theorem Game.once_mem_sites : .once ∈ G.sites := by simp [sites]

theorem Game.node_mem_sites : .node x ∈ G.sites ↔ x ∈ G.nodes := by simp [sites]

theorem Game.edge_mem_sites : .edge x y w i ∈ G.sites ↔ G.HasEdge x y w i := by
  simp only [sites, HasEdge, List.mem_append, List.mem_map, List.mem_zipIdx_iff_getElem?]
  exact ⟨by grind [cases Edge], fun h => .inl (.inr ⟨(⟨x, y, w⟩, i), h, rfl⟩)⟩

theorem Game.missing_mem_sites :
    .missing x y ∈ G.sites ↔ x ∈ G.nodes ∧ y ∈ G.nodes ∧ ¬G.Joins x y := by
  simp [sites, gaps]

theorem nodup_map {α β : Type} {f : α → β} {l : List α} (h : l.Nodup)
    (injective : ∀ a b, f a = f b → a = b) : (l.map f).Nodup :=
  List.Pairwise.map f (fun a b ne eq => ne (injective a b eq)) h

theorem Game.sites_nodup (valid : G.Valid) : G.sites.Nodup := by
  have gaps : G.gaps.Nodup := List.pairwise_flatMap.2
    ⟨fun _ _ => nodup_map (valid.nodup.filter _) (by simp), valid.nodup.imp (by grind)⟩
  have edges : G.edges.zipIdx.Pairwise (·.2 ≠ ·.2) :=
    List.pairwise_map.1 (by rw [List.zipIdx_map_snd]; exact List.nodup_range')
  simp only [sites, List.nodup_append]
  exact ⟨⟨⟨by simp, nodup_map valid.nodup (by simp), by simp⟩, edges.map _ (by grind), by grind⟩,
    nodup_map gaps (by simp), by grind⟩

/-- What is known of a game, of each node, of each edge, and of each pair without an edge. -/
structure Facts (V : Type) where
  game : Prop := True
  node : V → Prop := fun _ => True
  edge : V → V → Int → Nat → Prop := fun _ _ _ _ => True
  gap : V → V → Prop := fun _ _ => True

def Facts.and (f h : Facts V) : Facts V where
  game := f.game ∧ h.game
  node x := f.node x ∧ h.node x
  edge x y w i := f.edge x y w i ∧ h.edge x y w i
  gap x y := f.gap x y ∧ h.gap x y

/-- The facts about an edge and its two ends. -/
def Facts.around (f : Facts V) (x y : V) (w : Int) (i : Nat) : Prop :=
  f.game ∧ f.node x ∧ f.node y ∧ f.edge x y w i

/-- The facts about two nodes that no edge joins. -/
def Facts.between (f : Facts V) (x y : V) : Prop := f.game ∧ f.node x ∧ f.node y ∧ f.gap x y

structure Game.Meets (G : Game V) (f : Facts V) : Prop where
  game : f.game := by exact trivial
  node : ∀ x ∈ G.nodes, f.node x := by exact fun _ _ => trivial
  edge : ∀ x y w i, G.HasEdge x y w i → f.edge x y w i := by exact fun _ _ _ _ _ => trivial
  gap : ∀ x ∈ G.nodes, ∀ y ∈ G.nodes, ¬G.Joins x y → f.gap x y := by
    exact fun _ _ _ _ _ => trivial

variable {f : Facts V}

omit [DecidableEq V] in
theorem Game.Meets.and {h : Facts V} (hf : G.Meets f) (hh : G.Meets h) : G.Meets (f.and h) where
  game := ⟨hf.game, hh.game⟩
  node x hx := ⟨hf.node x hx, hh.node x hx⟩
  edge x y w i edge := ⟨hf.edge x y w i edge, hh.edge x y w i edge⟩
  gap x hx y hy gap := ⟨hf.gap x hx y hy gap, hh.gap x hx y hy gap⟩

omit [DecidableEq V] in
theorem Game.Meets.around (known : G.Meets f) (valid : G.Valid) (edge : G.HasEdge x y w i) :
    f.around x y w i :=
  ⟨known.game, known.node x (edge.source valid), known.node y (edge.target valid),
    known.edge x y w i edge⟩

omit [DecidableEq V] in
theorem Game.Meets.between (known : G.Meets f) (hx : x ∈ G.nodes) (hy : y ∈ G.nodes)
    (gap : ¬G.Joins x y) : f.between x y :=
  ⟨known.game, known.node x hx, known.node y hy, known.gap x hx y hy gap⟩

omit [DecidableEq V] in
/-- Adds a fact about the whole game. -/
theorem Game.Meets.also {fact : Prop} (known : G.Meets f) (h : fact) :
    G.Meets (f.and { game := fact }) := known.and { game := h }

omit [DecidableEq V] in
/-- Makes the facts about one node known at every site. -/
theorem Game.Meets.naming (known : G.Meets f) (hx : x ∈ G.nodes) :
    G.Meets (f.and { game := f.node x }) := known.also (known.node x hx)

/-- A statement about all sites, with one part for each kind of rule. -/
structure Facts.AtEverySite (f : Facts V) (holds : Site V → Prop) : Prop where
  once : f.game → holds .once
  node : ∀ x, f.game ∧ f.node x → holds (.node x)
  edge : ∀ x y w i, f.around x y w i → holds (.edge x y w i)
  missing : ∀ x y, f.between x y → holds (.missing x y)

theorem Facts.AtEverySite.all {holds : Site V → Prop} (h : f.AtEverySite holds) (valid : G.Valid)
    (known : G.Meets f) : ∀ site ∈ G.sites, holds site
  | .once, _ => h.once known.game
  | .node x, mem => h.node x ⟨known.game, known.node x (Game.node_mem_sites.1 mem)⟩
  | .edge x y w i, mem => h.edge x y w i (known.around valid (Game.edge_mem_sites.1 mem))
  | .missing x y, mem =>
    let ⟨hx, hy, gap⟩ := Game.missing_mem_sites.1 mem
    h.missing x y (known.between hx hy gap)

end Ergon
