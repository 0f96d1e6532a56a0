import Ergon.Sites
/-!
# From one site to the whole output

Each node and each edge of the output comes from one site. So what holds for one use of each rule,
whatever the game around it, holds throughout the output.
-/
namespace Ergon.Gadget

variable {V Name : Type} [DecidableEq V] [DecidableEq Name] {G : Game V} {g : Gadget V Name}
  {f : Facts V} {x : V}

theorem old_mem : .old x ∈ (g.apply G).nodes ↔ x ∈ G.nodes := by simp [apply, expand, made]

theorem new_mem {site : Site V} {name : Name} :
    .new site name ∈ (g.apply G).nodes ↔
      site ∈ G.sites ∧ ∃ node ∈ (g.body site).nodes, node.1 = name := by
  simp [apply, expand, made]

theorem shared_mem (name : Name) (h : (g.body .once).nodes.any (·.1 = name) = true) :
    .new .once name ∈ (g.apply G).nodes := new_mem.2 ⟨Game.once_mem_sites, by simpa using h⟩

theorem body_subset {site : Site V} (used : site ∈ G.sites) :
    (g.body site).edges ⊆ (g.expand G).edges := fun _ mem => List.mem_flatMap.2 ⟨site, used, mem⟩

theorem expand_subset : (g.expand G).edges ⊆ (g.apply G).edges := List.subset_append_left ..

theorem apply_eq_expand (h : g.drops = false) : g.apply G = g.expand G := by
  simp [apply, h, List.filter_eq_nil_iff.2 (fun _ _ => Bool.false_ne_true)]

/-- The edges that the `node` rule at `x` and the `edge` rule at one of its edges make. -/
def near (g : Gadget V Name) (x y : V) (w : Int) (i : Nat) : List (Edge (Node V Name)) :=
  (g.body (.node x)).edges ++ (g.body (.edge x y w i)).edges

/-- A statement about each node of the output and some of the edges near it.

A node of an `edge` or `missing` rule sees the edges of that rule. An original node, and a node made
for it, see those near one `chosen` edge. A shared node sees those of the `once` rule, and those
that `focus` sees. -/
structure AtEveryNode (g : Gadget V Name) (f : Facts V) (chosen : V → V → Int → Prop) (focus : V)
    (holds : Node V Name → List (Edge (Node V Name)) → Prop) : Prop where
  once : ∀ y w i, f.around focus y w i ∧ chosen focus y w →
    ∀ z ∈ g.made .once, holds z ((g.body .once).edges ++ g.near focus y w i)
  node : ∀ x y w i, f.around x y w i ∧ chosen x y w →
    ∀ z ∈ .old x :: g.made (.node x), holds z (g.near x y w i)
  edge : ∀ x y w i, f.around x y w i →
    ∀ z ∈ g.made (.edge x y w i), holds z (g.body (.edge x y w i)).edges
  missing : ∀ x y, f.between x y →
    ∀ z ∈ g.made (.missing x y), holds z (g.body (.missing x y)).edges

/-- Each node has an edge of this sort. -/
structure _root_.Ergon.Game.Offers (G : Game V) (chosen : V → V → Int → Prop) : Prop where
  some : ∀ x ∈ G.nodes, ∃ e ∈ G.edges, e.source = x ∧ chosen e.source e.target e.weight

omit [DecidableEq V] in
theorem _root_.Ergon.Game.Valid.offers (valid : G.Valid) : G.Offers fun _ _ _ => True :=
  ⟨by simpa using valid.moves⟩

variable {chosen : V → V → Int → Prop} {focus : V}

theorem AtEveryNode.all {holds} (h : g.AtEveryNode f chosen focus holds) (valid : G.Valid)
    (known : G.Meets f) (choice : G.Offers chosen) (hf : focus ∈ G.nodes) :
    ∀ z ∈ (g.apply G).nodes, ∃ near ⊆ (g.expand G).edges, holds z near := by
  have pick x (hx : x ∈ G.nodes) :
      ∃ y w i, (f.around x y w i ∧ chosen x y w) ∧ g.near x y w i ⊆ (g.expand G).edges := by
    obtain ⟨⟨x, y, w⟩, mem, rfl, good⟩ := choice.some x hx
    obtain ⟨i, edge⟩ := List.getElem?_of_mem mem
    exact ⟨y, w, i, ⟨known.around valid edge, good⟩, List.append_subset.2
      ⟨body_subset (Game.node_mem_sites.2 hx), body_subset (Game.edge_mem_sites.2 edge)⟩⟩
  have atNode x (hx : x ∈ G.nodes) z (hz : z ∈ .old x :: g.made (.node x)) :
      ∃ near ⊆ (g.expand G).edges, holds z near :=
    let ⟨y, w, i, facts, near⟩ := pick x hx
    ⟨_, near, h.node x y w i facts z hz⟩
  intro z mem
  obtain old | new := List.mem_append.1 mem
  · obtain ⟨x, hx, rfl⟩ := List.mem_map.1 old
    exact atNode x hx _ (by simp)
  obtain ⟨site, used, hz⟩ := List.mem_flatMap.1 new
  match site with
  | .once =>
    obtain ⟨y, w, i, facts, near⟩ := pick focus hf
    exact ⟨_, List.append_subset.2 ⟨body_subset used, near⟩, h.once y w i facts z hz⟩
  | .node x => exact atNode x (Game.node_mem_sites.1 used) z (by simp [hz])
  | .edge x y w i =>
    exact ⟨_, body_subset used,
      h.edge x y w i (known.around valid (Game.edge_mem_sites.1 used)) z hz⟩
  | .missing x y =>
    obtain ⟨hx, hy, gap⟩ := Game.missing_mem_sites.1 used
    exact ⟨_, body_subset used,
      h.missing x y (known.between hx hy gap) z hz⟩

/-- The obligations for a statement about all edges and all nodes of the output. A node that may be
a dead end must answer for its loop. -/
structure Obligations (g : Gadget V Name) (G : Game V) (f : Facts V) (chosen : V → V → Int → Prop)
    (focus : V) (ofEdge : Edge (Node V Name) → Prop)
    (ofNode : Node V Name → List (Edge (Node V Name)) → Prop) : Prop where
  edges : f.AtEverySite fun site => ∀ a ∈ (g.body site).edges, ofEdge a
  nodes : g.AtEveryNode f chosen focus fun z near => ofNode z near ∧ (g.drops →
    0 ≤ (g.expand G).W → (∃ a ∈ near, a.source = z) ∨ ofEdge ((g.expand G).losingLoop z))

theorem Obligations.all {ofEdge ofNode} (h : g.Obligations G f chosen focus ofEdge ofNode)
    (valid : G.Valid) (known : G.Meets f) (choice : G.Offers chosen) (hf : focus ∈ G.nodes) :
    (∀ a ∈ (g.apply G).edges, ofEdge a) ∧
      ∀ z ∈ (g.apply G).nodes, ∃ near ⊆ (g.apply G).edges, ofNode z near := by
  have nodes := h.nodes.all valid known choice hf
  refine ⟨fun a mem => ?_, fun z hz =>
    let ⟨near, part, holds⟩ := nodes z hz
    ⟨near, part.trans expand_subset, holds.1⟩⟩
  obtain made | loop := List.mem_append.1 mem
  · obtain ⟨site, used, mem⟩ := List.mem_flatMap.1 made
    exact h.edges.all valid known site used a mem
  · obtain ⟨z, dead, rfl⟩ := List.mem_map.1 loop
    obtain ⟨hz, dead⟩ := List.mem_filter.1 dead
    obtain ⟨near, part, _, holds⟩ := nodes z hz
    simp only [Game.degree, Int.natCast_eq_zero, List.countP_eq_zero, decide_eq_true_eq] at dead
    exact (holds dead.1 (Game.W_nonneg _)).resolve_left fun ⟨a, mem, source⟩ =>
      dead.2 a (part mem) source

/-- A rule at `site` may name a node that was made at the other site. -/
def _root_.Ergon.Game.Reaches (G : Game V) (site : Site V) : Site V → Prop
  | .once => True
  | .node x => x ∈ G.nodes
  | .edge x y w i => .edge x y w i = site
  | .missing x y => .missing x y = site

/-- The node is one of the output, given that `site` is a site of the game. -/
def Has (g : Gadget V Name) (G : Game V) (site : Site V) : Node V Name → Prop
  | .old x => x ∈ G.nodes
  | .new made name => (∃ node ∈ (g.body made).nodes, node.1 = name) ∧ G.Reaches site made

/-- The output is a game, if the rules join nodes that exist and give each node an edge. -/
theorem valid (valid : G.Valid) (known : G.Meets f) (choice : G.Offers chosen)
    (hf : focus ∈ G.nodes)
    (sites : f.AtEverySite fun site => (g.body site).nodes.Pairwise (·.1 ≠ ·.1) ∧
      ∀ a ∈ (g.body site).edges, g.Has G site a.source ∧ g.Has G site a.target)
    (moves : g.AtEveryNode f chosen focus fun z near =>
      g.drops ∨ ∃ a ∈ near, a.source = z) : (g.apply G).Valid := by
  have sites := sites.all valid known
  have there {site z} (used : site ∈ G.sites) (h : g.Has G site z) : z ∈ (g.apply G).nodes := by
    obtain _ | ⟨made, name⟩ := z
    · exact old_mem.2 h
    · refine new_mem.2 ⟨?_, h.1⟩
      cases made <;> grind [Has, Game.Reaches, Game.once_mem_sites, Game.node_mem_sites]
  refine ⟨List.nodup_append.2 ⟨nodup_map valid.nodup (by simp),
    List.pairwise_flatMap.2 ⟨fun site used => ?_, (Game.sites_nodup valid).imp ?_⟩, ?_⟩,
    fun a mem => ?_, fun z hz => ?_⟩
  · exact (sites site used).1.map _ (by simp)
  · grind [made]
  · grind [made]
  · obtain made | loop := List.mem_append.1 mem
    · obtain ⟨site, used, mem⟩ := List.mem_flatMap.1 made
      exact ((sites site used).2 a mem).imp (there used) (there used)
    · obtain ⟨z, dead, rfl⟩ := List.mem_map.1 loop
      exact ⟨(List.mem_filter.1 dead).1, (List.mem_filter.1 dead).1⟩
  · by_cases alive : ∃ a ∈ (g.expand G).edges, a.source = z
    · exact alive.imp fun _ h => h.imp_left (expand_subset ·)
    obtain ⟨near, part, holds⟩ := moves.all valid known choice hf z hz
    have drops := holds.resolve_right fun h => alive (h.imp fun _ h => h.imp_left (part ·))
    refine ⟨(g.expand G).losingLoop z,
      List.mem_append_right _ (List.mem_map_of_mem (List.mem_filter.2 ⟨hz, ?_⟩)), rfl⟩
    simpa [Game.degree, drops] using alive

end Ergon.Gadget
