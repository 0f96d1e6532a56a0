import Ergon.Locality
import Ergon.Traits
/-!
# Out-degrees in the output

If each rule gives edges only to its own nodes, or to its source and the nodes made for that, then
the out-degree of a node is a sum over the sites near it.
-/
namespace Ergon

variable {V Name : Type} [DecidableEq V] [DecidableEq Name] {G : Game V} {g : Gadget V Name}
  {f : Facts V}

/-- The site that makes a node. For an original node it is that of its `node` rule. -/
def Node.home : Node V Name → Site V
  | .old x => .node x
  | .new site _ => site

/-- A rule at the first site may give an edge to a node that the second one makes. -/
def Site.Feeds : Site V → Site V → Prop
  | .edge x y w i, home => home = .edge x y w i ∨ home = .node x
  | site, home => home = site

/-- The number of these edges that leave `z`. -/
def leaving (z : Node V Name) (edges : List (Edge (Node V Name))) : Int :=
  edges.countP (·.source = z)

private theorem leaving_flatMap (z : Node V Name) (made : Site V → List (Edge (Node V Name)))
    (sites : List (Site V)) :
    leaving z (sites.flatMap made) = (sites.map fun s => leaving z (made s)).sum := by
  induction sites with
  | nil => rfl
  | cons s sites ih => simp [← ih]; simp [leaving]

/-- Besides one element, only those that pass a test count, each for at most `bound / d`. -/
private theorem sum_le {α : Type} [DecidableEq α] {count : α → Int} {one : α} {test : α → Bool}
    {d bound : Int} (d0 : 0 ≤ d) (one0 : 0 ≤ count one) (bound0 : 0 ≤ bound) {l : List α}
    (nodup : l.Nodup) (h : ∀ a ∈ l, a ≠ one → count a = 0 ∨ test a ∧ count a * d ≤ bound) :
    (l.map count).sum * d ≤ (if one ∈ l then count one * d else 0) + l.countP test * bound := by
  have := Int.mul_nonneg one0 d0
  induction l with
  | nil => simp
  | cons a l ih =>
    rw [List.nodup_cons] at nodup
    rw [List.forall_mem_cons] at h
    have := ih nodup.2 h.2
    have (zero : count a = 0) : count a * d = 0 := by simp [zero]
    have := h.1
    rw [List.map_cons, List.sum_cons, Int.add_mul, List.countP_cons, Int.natCast_add, Int.add_mul]
    clear h ih
    by_cases passes : test a <;> simp only [passes] <;> grind (splitImp := true)

/-- The site is an edge of `x`. -/
private def Site.leaves (x : V) : Site V → Bool
  | .edge x' .. => x' = x
  | _ => false

private theorem countP_leaves (x : V) : G.sites.countP (Site.leaves x) = G.degree x := by
  rw [Game.degree, ← List.zipIdx_map_fst 0 G.edges, List.countP_map]
  simp [Game.sites, Function.comp_def, Site.leaves]

/-- No node of the output has more than two edges, if that is so whichever edge of a node stands for
all of them. -/
theorem Gadget.binary (valid : G.Valid) (game : (g.apply G).Valid) (known : G.Meets f)
    (h : f.AtEverySite fun site => (∀ a ∈ (g.body site).edges, site.Feeds a.source.home) ∧
      (∀ z ∈ g.made site, leaving z (g.body site).edges ≤ 2) ∧
      match site with
      | .edge x .. => ∀ z ∈ .old x :: g.made (.node x),
        leaving z (g.body (.node x)).edges + leaving z (g.body site).edges * G.degree x ≤ 2
      | _ => True) : (g.apply G).Binary := by
  have h := h.all valid known
  have nonneg (z : Node V Name) edges : 0 ≤ leaving z edges := Int.natCast_nonneg _
  have far z site (used : site ∈ G.sites) (apart : ¬site.Feeds z.home) :
      leaving z (g.body site).edges = 0 :=
    Int.natCast_eq_zero.2 (List.countP_eq_zero.2 fun a mem source =>
      apart (of_decide_eq_true source ▸ (h site used).1 a mem))
  have family x (hx : x ∈ G.nodes) z (hz : z ∈ .old x :: g.made (.node x)) :
      leaving z (g.expand G).edges ≤ 2 := by
    have home : z.home = .node x := by grind [made, Node.home]
    obtain ⟨⟨x, y, w⟩, mem, rfl⟩ := valid.moves x hx
    obtain ⟨i, edge⟩ := List.getElem?_of_mem mem
    have pos : 0 < G.degree x := Int.ofNat_lt.2 (List.countP_pos_iff.2 ⟨_, mem, by simp⟩)
    have some := (h _ (Game.edge_mem_sites.2 edge)).2.2 z hz
    have := Int.mul_nonneg (nonneg z (g.body (.edge x y w i)).edges) (Int.le_of_lt pos)
    have sum := sum_le (count := fun s => leaving z (g.body s).edges) (one := .node x)
      (test := Site.leaves x) (bound := 2 - leaving z (g.body (.node x)).edges) (Int.le_of_lt pos)
      (nonneg ..) (by omega) (Game.sites_nodup valid) fun s used other => by
        by_cases feeds : s.Feeds z.home
        · obtain ⟨y, w, i, rfl⟩ : ∃ y w i, s = .edge x y w i := by
            cases s <;> simp_all only [Site.Feeds] <;> grind
          exact .inr ⟨by simp [Site.leaves], by have := (h _ used).2.2 z hz; omega⟩
        · exact .inl (far z s used feeds)
    rw [← leaving_flatMap, countP_leaves, if_pos (Game.node_mem_sites.2 hx)] at sum
    exact Int.le_of_mul_le_mul_right (Int.le_trans sum (Int.le_of_eq (by grind only))) pos
  have made z (hz : z ∈ (g.apply G).nodes) : leaving z (g.expand G).edges ≤ 2 := by
    obtain old | new := List.mem_append.1 hz
    · obtain ⟨x, hx, rfl⟩ := List.mem_map.1 old
      exact family x hx _ (by simp)
    obtain ⟨site, used, hz⟩ := List.mem_flatMap.1 new
    by_cases atNode : ∃ x, site = .node x
    · obtain ⟨x, rfl⟩ := atNode
      exact family x (Game.node_mem_sites.1 used) z (by simp [hz])
    have home : z.home = site := by obtain ⟨_, _, rfl⟩ := List.mem_map.1 hz; rfl
    have sum := sum_le (count := fun s => leaving z (g.body s).edges) (one := site)
      (test := fun _ => false) (d := 1) (bound := 0) (by decide) (nonneg ..) (by decide)
      (Game.sites_nodup valid) fun s used other => .inl (far z s used (by
        rw [home]; clear h far family; cases s <;> simp only [Site.Feeds] <;> grind))
    have := (h site used).2.1 z hz
    rw [← leaving_flatMap, if_pos used] at sum
    simp only [expand]
    omega
  intro z hz
  -- A dead end gets one loop, and no other node gets any.
  have once := List.nodup_iff_count.1 game.nodup z
  have loops : ((g.expand G).nodes.filter (g.drops ∧ (g.expand G).degree · = 0)).countP (· = z) ≤
      if (g.expand G).degree z = 0 then 1 else 0 := by
    split
    · exact Nat.le_trans (List.Sublist.countP_le List.filter_sublist) once
    · exact Nat.le_of_eq (List.countP_eq_zero.2 (by simp; grind only))
  have := made z hz
  rw [Game.degree, apply, List.countP_append, List.countP_map]
  change ((g.expand G).degree z + (List.countP (· = z) _ : Nat) : Int) ≤ 2
  change (g.expand G).degree z ≤ 2 at this
  split at loops <;> omega

end Ergon
