import Ergon.Locality
import Ergon.Traits
/-!
# Traits of the output

A trait of shape fails on one edge or on two, if it fails at all. So it is enough to look at one
site or at two.
-/
namespace Ergon

variable {V Name : Type} [DecidableEq V] [DecidableEq Name] {G : Game V} {g : Gadget V Name}
  {f : Facts V} {chosen : V → V → Int → Prop} {focus : V}

/-- What is known of two sites together. -/
def Game.Together (G : Game V) : Site V → Site V → Prop
  | .edge x y w i, .edge x' y' w' i' => (i = i' → x = x' ∧ y = y' ∧ w = w') ∧
    (x = x' → w = w' ∨ G.Mixed x) ∧
    (x = x' → y = y' → i = i' ∨ G.Repeated x y i ∨ G.Repeated x' y' i')
  | _, _ => True

theorem Game.together {s t : Site V} (hs : s ∈ G.sites) (ht : t ∈ G.sites) : G.Together s t := by
  cases s <;> cases t <;> try trivial
  rename_i x y w i x' y' w' i'
  rw [edge_mem_sites] at hs ht
  have earlier {x y w i j} (edge : G.HasEdge x y w i) (lt : i < j) : G.Repeated x y j :=
    ⟨⟨x, y, w⟩, List.mem_of_getElem? (i := i) (by rwa [List.getElem?_take_of_lt lt]), rfl, rfl⟩
  refine ⟨by grind [HasEdge], fun same => Classical.or_iff_not_imp_left.2 fun ne =>
    ⟨_, hs.mem, _, ht.mem, rfl, same.symm, ne⟩, fun _ _ => ?_⟩
  have := earlier (j := i') hs
  have := earlier (j := i) ht
  clear earlier
  grind

omit [DecidableEq V] in
theorem Game.of_every_edge {holds : V → V → Int → Prop}
    (h : ∀ a ∈ G.edges, holds a.source a.target a.weight) :
    ∀ x y w i, G.HasEdge x y w i → holds x y w := fun _ _ _ _ edge => h _ edge.mem

omit [DecidableEq V] in
theorem Game.OneWinner.of_alice (h : ∀ x ∈ G.nodes, G.Wins x) : G.OneWinner :=
  fun x hx y hy => iff_of_true (h x hx) (h y hy)

omit [DecidableEq V] in
theorem Game.OneWinner.of_bob (h : ∀ x ∈ G.nodes, ¬G.Wins x) : G.OneWinner :=
  fun x hx y hy => iff_of_false (h x hx) (h y hy)

namespace Gadget

/-- A statement about each edge of the output. -/
theorem every_edge {holds : Edge (Node V Name) → Prop} (valid : G.Valid) (known : G.Meets f)
    (choice : G.Offers chosen) (hf : focus ∈ G.nodes)
    (h : g.Obligations G f chosen focus holds fun _ _ => True) :
    ∀ a ∈ (g.apply G).edges, holds a := (h.all valid known choice hf).1

/-- A statement about each node of the output. -/
theorem every_node {holds : Node V Name → Prop} (valid : G.Valid) (known : G.Meets f)
    (choice : G.Offers chosen) (hf : focus ∈ G.nodes)
    (h : g.AtEveryNode f chosen focus fun z _ => holds z) :
    ∀ z ∈ (g.apply G).nodes, holds z :=
  fun z hz => let ⟨_, _, holds⟩ := h.all valid known choice hf z hz; holds

/-- The loop of a dead end is its only edge, so two edges with one source come from the rules. -/
private theorem loop_alone {a b : Edge (Node V Name)} (ha : a ∈ (g.expand G).edges)
    (hb : b ∈ ((g.expand G).nodes.filter (g.drops ∧ (g.expand G).degree · = 0)).map
      (g.expand G).losingLoop) : a.source ≠ b.source := by
  obtain ⟨z, dead, rfl⟩ := List.mem_map.1 hb
  simp only [List.mem_filter, Game.degree, Int.natCast_eq_zero, List.countP_eq_zero,
    decide_eq_true_eq] at dead
  exact dead.2.2 a ha

theorem nodeWeighted (valid : G.Valid) (known : G.Meets f)
    (h : f.AtEverySite fun s => f.AtEverySite fun t => G.Together s t →
      ∀ a ∈ (g.body s).edges, ∀ b ∈ (g.body t).edges, a.source = b.source → a.weight = b.weight) :
    (g.apply G).NodeWeighted := by
  intro a ha b hb same
  obtain ha | ha := List.mem_append.1 ha <;> obtain hb | hb := List.mem_append.1 hb
  · obtain ⟨s, hs, ha⟩ := List.mem_flatMap.1 ha
    obtain ⟨t, ht, hb⟩ := List.mem_flatMap.1 hb
    exact (h.all valid known s hs).all valid known t ht (Game.together hs ht) a ha b hb same
  · exact absurd same (loop_alone ha hb)
  · exact absurd same.symm (loop_alone hb ha)
  · obtain ⟨y, _, rfl⟩ := List.mem_map.1 ha
    obtain ⟨z, _, rfl⟩ := List.mem_map.1 hb
    rw [show y = z from same]

theorem noParallelEdges (valid : G.Valid) (game : (g.apply G).Valid) (known : G.Meets f)
    (h : f.AtEverySite fun s =>
      ((g.body s).edges.Pairwise fun a b => ¬(a.source = b.source ∧ a.target = b.target)) ∧
      f.AtEverySite fun t => s ≠ t → G.Together s t →
        ∀ a ∈ (g.body s).edges, ∀ b ∈ (g.body t).edges,
          ¬(a.source = b.source ∧ a.target = b.target)) : (g.apply G).NoParallelEdges := by
  have h := h.all valid known
  exact List.pairwise_append.2 ⟨List.pairwise_flatMap.2 ⟨fun s hs => (h s hs).1,
    (Game.sites_nodup valid).imp_of_mem fun hs ht ne =>
      (h _ hs).2.all valid known _ ht ne (Game.together hs ht)⟩,
    (game.nodup.filter _).map _ fun _ _ ne same => ne same.1,
    fun a ha b hb same => loop_alone ha hb same.1⟩

/-- The output is complete, if no rule makes a node and each pair across gets an edge. -/
theorem complete (valid : G.Valid) (known : G.Meets f)
    (h : f.AtEverySite fun site => g.made site = [] ∧
      match site with
      | .edge x y _ _ | .missing x y => g.owner x ≠ g.owner y →
        ∃ a ∈ (g.body site).edges, a.source = .old x ∧ a.target = .old y
      | _ => True) :
    ∀ u ∈ (g.apply G).nodes, ∀ v ∈ (g.apply G).nodes,
      (g.apply G).owner u ≠ (g.apply G).owner v → (g.apply G).Joins u v := by
  have h := h.all valid known
  have old z (hz : z ∈ (g.apply G).nodes) : ∃ x ∈ G.nodes, .old x = z :=
    (List.mem_append.1 hz).elim List.mem_map.1 fun new =>
      let ⟨site, used, made⟩ := List.mem_flatMap.1 new
      absurd ((h site used).1 ▸ made) List.not_mem_nil
  intro u hu v hv across
  obtain ⟨x, hx, rfl⟩ := old u hu
  obtain ⟨y, hy, rfl⟩ := old v hv
  by_cases joined : G.Joins x y
  · obtain ⟨⟨x, y, w⟩, mem, rfl, rfl⟩ := joined
    obtain ⟨i, edge⟩ := List.getElem?_of_mem mem
    have used := Game.edge_mem_sites.2 edge
    exact ((h _ used).2 across).imp fun _ => .imp_left (expand_subset <| body_subset used ·)
  · have used := Game.missing_mem_sites.2 ⟨hx, hy, joined⟩
    exact ((h _ used).2 across).imp fun _ => .imp_left (expand_subset <| body_subset used ·)

end Gadget
end Ergon
