import Ergon.Locality
/-!
# The size of the output

The `once` rule is used once, `node` rules `n` times, `edge` rules `m` times, and `missing` rules at
most `n²` times. So bounds on what one use makes add up to bounds on the output.
-/
namespace Ergon

variable {V Name : Type} [DecidableEq V] [DecidableEq Name] {G : Game V} {g : Gadget V Name}
  {f : Facts V} {focus : V}

/-- A number for each kind of rule. -/
structure Tally where
  (once node edge missing : Int)

def Tally.at (t : Tally) : Site V → Int
  | .once => t.once
  | .node .. => t.node
  | .edge .. => t.edge
  | .missing .. => t.missing

/-- The sum over all sites of a game. -/
def Tally.total (t : Tally) (G : Game V) : Int :=
  t.once + t.node * G.n + t.edge * G.m + t.missing * G.gaps.length

private theorem sum_const {α : Type} (l : List α) (k : Int) :
    (l.map fun _ => k).sum = k * l.length := by
  induction l <;> simp [*, Int.mul_add, Int.add_comm]

private theorem Tally.sum_eq (t : Tally) : (G.sites.map t.at).sum = t.total G := by
  simp [Game.sites, Function.comp_def, Tally.at, sum_const, total, Game.n, Game.m, Int.add_assoc]

private theorem length_between {α : Type} {made : Site V → List α} {least most : Tally}
    (h : ∀ s ∈ G.sites, least.at s ≤ (made s).length ∧ (made s).length ≤ most.at s) :
    least.total G ≤ (G.sites.flatMap made).length ∧
      (G.sites.flatMap made).length ≤ most.total G := by
  rw [← Tally.sum_eq, ← Tally.sum_eq]
  generalize G.sites = sites at h
  induction sites with
  | nil => simp
  | cons s sites ih =>
    rw [List.forall_mem_cons] at h
    have := ih h.2
    have := h.1
    simp only [List.map_cons, List.sum_cons, List.flatMap_cons, List.length_append]
    omega

/-- Each node has an edge, so it lacks one to at most `n - 1` nodes. -/
theorem Game.Valid.gaps_le (valid : G.Valid) : G.gaps.length ≤ G.n * G.n - G.n := by
  have (l : List V) (part : ∀ x ∈ l, x ∈ G.nodes) :
      (l.flatMap fun x => (G.nodes.filter (¬G.Joins x ·)).map (x, ·)).length + l.length ≤
        l.length * G.nodes.length := by
    induction l with
    | nil => simp
    | cons x l ih =>
      rw [List.forall_mem_cons] at part
      obtain ⟨e, he, source⟩ := valid.moves x part.1
      have joined : G.Joins x e.target := ⟨e, he, source, rfl⟩
      have : (G.nodes.filter (¬G.Joins x ·)).length < G.nodes.length :=
        List.length_filter_lt_length_iff_exists.2 ⟨_, (valid.ends e he).2, by simpa⟩
      have := ih part.2
      rw [List.flatMap_cons, List.length_append, List.length_map, List.length_cons, Nat.succ_mul]
      omega
  exact Int.le_sub_right_of_add_le (Int.ofNat_le.2 (this G.nodes fun _ => id))

omit [DecidableEq V] in
/-- Some edge has the largest absolute weight. -/
theorem Game.W_attained (valid : G.Valid) (hf : focus ∈ G.nodes) :
    ∃ e ∈ G.edges, e.weight = G.W ∨ e.weight = -G.W := by
  obtain ⟨a, ha, _⟩ := valid.moves focus hf
  refine Classical.byContradiction fun none => ?_
  have small e (he : e ∈ G.edges) : -(G.W - 1) ≤ e.weight ∧ e.weight ≤ G.W - 1 := by
    have := weight_le he
    grind
  have := W_le (by have := small a ha; omega) small
  omega

namespace Gadget

theorem nodes_between (least most : Tally) (valid : G.Valid) (known : G.Meets f)
    (h : f.AtEverySite fun s =>
      least.at s ≤ (g.body s).nodes.length ∧ (g.body s).nodes.length ≤ most.at s) :
    G.n + least.total G ≤ (g.apply G).n ∧ (g.apply G).n ≤ G.n + most.total G := by
  have := length_between (G := G) (made := g.made) (by simpa [made] using h.all valid known)
  simp only [apply, expand, Game.n, List.length_append, List.length_map]
  omega

/-- If the gadget drops edges, each node may get a loop besides. -/
theorem edges_between (least most : Tally) (valid : G.Valid) (known : G.Meets f)
    (h : f.AtEverySite fun s =>
      least.at s ≤ (g.body s).edges.length ∧ (g.body s).edges.length ≤ most.at s) :
    least.total G ≤ (g.apply G).m ∧
      (g.apply G).m ≤ most.total G + if g.drops then (g.apply G).n else 0 := by
  have := length_between (h.all valid known)
  split
  · have := List.length_filter_le (g.drops ∧ (g.expand G).degree · = 0) (g.expand G).nodes
    simp only [apply, expand, Game.m, Game.n, List.length_append, List.length_map] at *
    omega
  · rwa [apply_eq_expand (Bool.eq_false_iff.2 ‹_›), Int.add_zero]

/-- The loop of a dead end weighs as much as the heaviest other edge, or else 1. -/
theorem W_le {bound : Int} (valid : G.Valid) (game : (g.apply G).Valid) (known : G.Meets f)
    (hf : focus ∈ G.nodes)
    (h : f.AtEverySite fun s => (s = .once → g.drops → 1 ≤ bound) ∧
      ∀ a ∈ (g.body s).edges, -bound ≤ a.weight ∧ a.weight ≤ bound) : (g.apply G).W ≤ bound := by
  have h := h.all valid known
  have made a (mem : a ∈ (g.expand G).edges) : -bound ≤ a.weight ∧ a.weight ≤ bound :=
    let ⟨s, used, mem⟩ := List.mem_flatMap.1 mem
    (h s used).2 a mem
  have all a (mem : a ∈ (g.apply G).edges) : -bound ≤ a.weight ∧ a.weight ≤ bound := by
    refine (List.mem_append.1 mem).elim (made a) fun loop => ?_
    obtain ⟨z, dead, rfl⟩ := List.mem_map.1 loop
    have := (h _ Game.once_mem_sites).1 rfl (of_decide_eq_true (List.mem_filter.1 dead).2).1
    have := Game.W_le (by omega) made
    have := (g.expand G).W_nonneg
    simp only [Game.losingLoop]
    omega
  obtain ⟨a, mem, _⟩ := game.moves _ (old_mem.2 hf)
  exact Game.W_le (by have := all a mem; omega) all

/-- A heavy edge of the output is sought near a heaviest edge of the game. -/
theorem le_W {bound : Int} (valid : G.Valid) (known : G.Meets f) (hf : focus ∈ G.nodes)
    (h : ∀ x y w i, f.around x y w i ∧ (w = G.W ∨ w = -G.W) → bound ≤ 0 ∨
      ∃ a ∈ (g.body .once).edges ++ g.near x y w i, bound ≤ a.weight ∨ bound ≤ -a.weight) :
    bound ≤ (g.apply G).W := by
  obtain ⟨⟨x, y, w⟩, mem, heavy⟩ := Game.W_attained valid hf
  obtain ⟨i, edge⟩ := List.getElem?_of_mem mem
  obtain low | ⟨a, near, _⟩ := h x y w i ⟨known.around valid edge, heavy⟩
  · exact Int.le_trans low (Game.W_nonneg _)
  have := Game.weight_le <| expand_subset <| List.append_subset.2 ⟨body_subset Game.once_mem_sites,
    List.append_subset.2 ⟨body_subset (Game.node_mem_sites.2 (valid.ends _ mem).1),
      body_subset (Game.edge_mem_sites.2 edge)⟩⟩ near
  omega

end Gadget

/-! ## Sizes in a pipeline -/

omit [DecidableEq V] in
theorem Game.n_nonneg (G : Game V) : 0 ≤ G.n := Int.natCast_nonneg _

omit [DecidableEq V] in
theorem Game.m_nonneg (G : Game V) : 0 ≤ G.m := Int.natCast_nonneg _

/-- A size lies between 0 and a bound. Sums and products keep that. -/
def Within (size bound : Int) : Prop := 0 ≤ size ∧ size ≤ bound

namespace Within

variable {a b A B : Int}

theorem self (h : 0 ≤ a) : Within a a := ⟨h, Int.le_refl a⟩

theorem add (ha : Within a A) (hb : Within b B) : Within (a + b) (A + B) :=
  ⟨Int.add_nonneg ha.1 hb.1, Int.add_le_add ha.2 hb.2⟩

theorem mul (ha : Within a A) (hb : Within b B) : Within (a * b) (A * B) :=
  ⟨Int.mul_nonneg ha.1 hb.1, Int.mul_le_mul ha.2 hb.2 hb.1 (Int.le_trans ha.1 ha.2)⟩

theorem number (a : Int) (h : 0 ≤ a) : Within a a := self h

theorem of_le (nonneg : 0 ≤ a) (le : a ≤ b) (h : Within b B) : Within a B :=
  ⟨nonneg, Int.le_trans le h.2⟩

theorem le (h : Within a A) (same : A = B) : a ≤ B := same ▸ h.2

end Within
end Ergon
