import Ergon.Locality
import Ergon.MeanPayoff
import Ergon.Traits
/-!
# What is known of the game that a gadget receives

Its sizes, its certificates and its traits, each as facts about one node or one edge.
-/
namespace Ergon.Game

variable {V : Type} {G : Game V} {x y start : V} {w : Int} {i : Nat}

theorem Meets.ofNodes {holds : V → Prop} (h : ∀ x ∈ G.nodes, holds x) :
    G.Meets { node := holds } := { node := h }

theorem Meets.ofEdges {holds : V → V → Int → Nat → Prop}
    (h : ∀ x y w i, G.HasEdge x y w i → holds x y w i) : G.Meets { edge := holds } := { edge := h }

theorem Meets.ofPositions {holds : Nat → Prop} (h : ∀ i < G.edges.length, holds i) :
    G.Meets { edge := fun _ _ _ i => holds i } :=
  .ofEdges fun _ _ _ i edge => h i (List.getElem?_eq_some_iff.1 edge).1

private theorem two_le_length {α : Type} {l : List α} {a b : α} (ha : a ∈ l) (hb : b ∈ l)
    (ne : a ≠ b) : 2 ≤ l.length := by
  match l with
  | [] | [_] => simp_all
  | _ :: _ :: _ => simp

private theorem length_le_of_covered {α : Type} [DecidableEq V] (f : α → V) :
    ∀ (l : List α) (nodes : List V), nodes.Nodup → (∀ x ∈ nodes, ∃ a ∈ l, f a = x) →
      nodes.length ≤ l.length
  | [], nodes, _, h => by simpa [List.eq_nil_iff_forall_not_mem] using h
  | a :: l, nodes, nodup, h => by
    have := length_le_of_covered f l (nodes.erase (f a)) (nodup.erase _) fun x hx => by
      have := (nodup.mem_erase_iff).1 hx
      grind
    grind

/-- The facts that hold of any game. -/
theorem Valid.basics [DecidableEq V] (valid : G.Valid) (hs : start ∈ G.nodes) : G.Meets {
    game := 1 ≤ G.n ∧ G.n ≤ G.m ∧ 0 ≤ G.W
    node := fun x => x ∈ G.nodes
    edge := fun x y w _ => -G.W ≤ w ∧ w ≤ G.W ∧ (x ≠ y → 2 ≤ G.n) ∧ G.Joins x y
    gap := fun x y => ¬G.Joins x y ∧ 2 ≤ G.n } where
  game := ⟨n_pos hs,
    Int.ofNat_le.2 (length_le_of_covered _ _ _ valid.nodup valid.moves), G.W_nonneg⟩
  node _ hx := hx
  edge _ _ _ _ edge := ⟨(weight_le edge.mem).1, (weight_le edge.mem).2,
    fun ne => Int.ofNat_le.2 (two_le_length (edge.source valid) (edge.target valid) ne),
    _, edge.mem, rfl, rfl⟩
  gap x hx _ hy gap :=
    let ⟨e, he, source⟩ := valid.moves x hx
    ⟨gap, Int.ofNat_le.2 (two_le_length (valid.ends e he).2 hy fun eq => gap ⟨e, he, source, eq⟩)⟩

/-- The facts about out-degrees. -/
theorem Valid.degrees [DecidableEq V] (valid : G.Valid) : G.Meets {
    node := fun x => 1 ≤ G.degree x ∧ G.degree x ≤ G.m ∧ (G.Mixed x → 2 ≤ G.degree x)
    edge := fun x y _ i => G.Repeated x y i → 2 ≤ G.degree x } where
  node x hx := by
    refine ⟨Int.ofNat_le.2 (List.countP_pos_iff.2 (by simpa using valid.moves x hx)),
      Int.ofNat_le.2 List.countP_le_length, fun ⟨e, he, f, hf, _, _, ne⟩ => Int.ofNat_le.2 ?_⟩
    rw [List.countP_eq_length_filter]
    exact two_le_length (a := e) (b := f) (by grind) (by grind) (by grind)
  edge x y w i edge := fun ⟨e, he, source, _⟩ => by
    have before : 0 < (G.edges.take i).countP (·.source = x) :=
      List.countP_pos_iff.2 ⟨e, he, by simpa⟩
    have after : 0 < (G.edges.drop i).countP (·.source = x) := List.countP_pos_iff.2
      ⟨⟨x, y, w⟩, List.mem_of_getElem? (i := 0) (by rw [List.getElem?_drop]; exact edge), by simp⟩
    rw [degree, ← List.take_append_drop i G.edges, List.countP_append]
    omega

/-- A node's only edge is its chosen one. -/
theorem Offers.only [DecidableEq V] {chosen : V → V → Int → Prop} (choice : G.Offers chosen)
    (valid : G.Valid) : G.Meets { edge := fun x y w _ => G.degree x ≤ 1 → chosen x y w } :=
  .ofEdges fun x y w _ edge one => by
    obtain ⟨e, he, source, good⟩ := choice.some x (edge.source valid)
    obtain rfl : e = ⟨x, y, w⟩ := Classical.byContradiction fun ne => by
      have := two_le_length (l := G.edges.filter (·.source = x)) (by simp [he, source])
        (by simp [edge.mem]) ne
      rw [degree, List.countP_eq_length_filter] at one
      omega
    exact good

open Classical in
/-- The certificate for energies: its facts, and an edge of each node that is good for both. -/
theorem Valid.energies (valid : G.Valid) : ∃ c rank other : V → Int,
    (G.Meets {
      node := fun x => 0 ≤ c x ∧ c x ≤ (G.n - 1) * G.W ∧ 1 ≤ rank x ∧ rank x ≤ G.n ∧
        (G.Wins x → c x = 0 → rank x = 1) ∧ (¬G.Wins x → 1 ≤ G.W)
      edge := fun x y w _ => (G.owner x = .bob → Pays G.Wins c x y w) ∧
        (G.owner x = .alice → Drains G.Wins c rank x y w) }) ∧
    (G.Offers fun x y w => Pays G.Wins c x y w ∧ Drains G.Wins c rank x y w) ∧
    ∀ x, G.energy x = if G.Wins x then c x else other x :=
  let ⟨c, rank, h, energy⟩ := exists_solution valid
  ⟨c, rank, G.energy, {
    node := h.node
    edge := fun _ _ _ _ edge => ⟨fun own => h.payer.all _ edge.mem (by simp [own]),
      fun own => h.opponent.all _ edge.mem (by simp [own])⟩ },
    ⟨fun _ => h.payer.both h.opponent⟩, by grind⟩

/-- The edge keeps the value at least `t`, and the potential pays for it. -/
def Above (G : Game V) (t : Rat) (above : V → Rat) (x y : V) (w : Int) : Prop :=
  t ≤ G.value x → t ≤ G.value y ∧ above y ≤ above x + w - t

/-- The edge keeps the value at most `t`, and the potential makes up for it. -/
def Below (G : Game V) (t : Rat) (below : V → Rat) (x y : V) (w : Int) : Prop :=
  G.value x ≤ t → G.value y ≤ t ∧ below x + w - t ≤ below y

/-- The facts about mean payoffs that need no threshold. -/
theorem Valid.values (valid : G.Valid) : G.Meets {
    node := fun x => -G.W ≤ G.value x ∧ G.value x ≤ G.W ∧ (G.Wins x ↔ 0 ≤ G.value x) } :=
  .ofNodes fun _ hx => ⟨(value_le valid hx).1, (value_le valid hx).2, wins_iff_value valid hx⟩

theorem Valid.credit (valid : G.Valid) (hx : x ∈ G.nodes) : G.Wins x → 0 ≤ G.energy x :=
  energy_nonneg valid hx

theorem Valid.answers (valid : G.Valid) (hx : x ∈ G.nodes) :
    (G.Wins x → 0 ≤ G.energy x) ∧ (G.Wins x ↔ 0 ≤ G.value x) :=
  ⟨valid.credit hx, wins_iff_value valid hx⟩

/-- A value other than 0 is at least `1/n` away from it. -/
theorem Valid.value_apart (valid : G.Valid) (hx : x ∈ G.nodes) :
    (G.value x < 0 → G.n * G.value x ≤ -1) ∧ (0 < G.value x → 1 ≤ G.n * G.value x) := by
  obtain ⟨a, b, pos, small, eq⟩ := (value_spec valid hx).2.2
  have pos := Rat.intCast_pos.2 pos
  refine ⟨fun sign => ?_, fun sign => ?_⟩
  · have := cast_lt.1 (Rat.intCast_neg_iff.1 (eq ▸ (Rat.mul_neg_iff_of_pos_right pos).2 sign))
    have := Rat.mul_le_mul_of_nonneg_right (cast_le.1 small) (c := -G.value x) (by grind)
    grind
  · have := cast_lt.1 (Rat.intCast_pos.1 (eq ▸ Rat.mul_pos sign pos))
    have := Rat.mul_le_mul_of_nonneg_right (cast_le.1 small) (Rat.le_of_lt sign)
    grind

/-- The certificate for the threshold `value z`: its facts, and an edge of each node that is good
for both. -/
theorem Valid.threshold {z : V} (valid : G.Valid) (hz : z ∈ G.nodes) : ∃ above below : V → Rat,
    (G.Meets {
      node := fun x => 0 ≤ above x ∧ above x ≤ 2 * (G.n - 1) * G.W ∧
        0 ≤ below x ∧ below x ≤ 2 * (G.n - 1) * G.W ∧
        (G.value x < G.value z → above x = 0) ∧ (G.value z < G.value x → below x = 0)
      edge := fun x y w _ => (G.owner x = .bob → G.Above (G.value z) above x y w) ∧
        (G.owner x = .alice → G.Below (G.value z) below x y w) }) ∧
    G.Offers fun x y w => G.Above (G.value z) above x y w ∧ G.Below (G.value z) below x y w := by
  obtain ⟨f, hers, small⟩ := exists_potential valid .alice (G.value z)
  obtain ⟨h, his, little⟩ := exists_potential valid .bob (-G.value z)
  simp only [Player.sign] at hers his small little
  let above x := if G.value z ≤ G.value x then f x else 0
  let below x := if G.value x ≤ G.value z then 2 * (G.n - 1) * G.W - h x else 0
  replace hers : G.CanStay .alice fun e => G.Above (G.value z) above e.source e.target e.weight :=
    hers.mono fun e _ => by clear small little; simp only [Above, above]; grind
  replace his : G.CanStay .bob fun e => G.Below (G.value z) below e.source e.target e.weight :=
    his.mono fun e _ => by clear small little; simp only [Below, below]; grind
  refine ⟨above, below, {
    node := fun x hx => ?_
    edge := fun _ _ _ _ edge => ⟨fun own => hers.all _ edge.mem (by simp [own]),
      fun own => his.all _ edge.mem (by simp [own])⟩ }, ⟨fun _ => hers.both his⟩⟩
  have n1 : (0 : Rat) ≤ G.n - 1 := by have := cast_le.1 (n_pos hx); grind
  have := Rat.mul_nonneg n1 (cast_le.1 G.W_nonneg)
  have size := value_le valid hz
  replace small := small x hx
  replace little := little x hx
  rw [Rat.neg_neg, show max (-G.value z) (G.value z) = max (G.value z) (-G.value z) by grind]
    at little
  have := Rat.mul_le_mul_of_nonneg_left
    (show max (G.value z) (-G.value z) ≤ G.W by clear small little; grind) n1
  generalize max (G.value z) (-G.value z) = most at *
  simp only [above, below]
  grind (splits := 30)

/-! ## Traits -/

theorem NoSelfLoops.facts (h : G.NoSelfLoops) : G.Meets { edge := fun x y _ _ => x ≠ y } :=
  .ofEdges fun _ _ _ _ edge => h _ edge.mem

theorem NoParallelEdges.facts (h : G.NoParallelEdges) :
    G.Meets { edge := fun x y _ i => ¬G.Repeated x y i } :=
  .ofEdges fun x y w i edge ⟨e, he, same⟩ => by
    rw [NoParallelEdges, ← List.take_append_drop i G.edges, List.pairwise_append] at h
    exact h.2.2 e he ⟨x, y, w⟩
      (List.mem_of_getElem? (i := 0) (by rw [List.getElem?_drop]; exact edge)) same

theorem NodeWeighted.facts (h : G.NodeWeighted) : G.Meets { node := fun x => ¬G.Mixed x } :=
  .ofNodes fun _ _ ⟨e, he, f, hf, one, other, ne⟩ => ne (h e he f hf (one.trans other.symm))

theorem Bipartite.facts (h : G.Bipartite) :
    G.Meets { edge := fun x y _ _ => G.owner x ≠ G.owner y } :=
  .ofEdges fun _ _ _ _ edge => h _ edge.mem

theorem CompleteBipartite.facts (h : G.CompleteBipartite) : G.Meets {
    edge := fun x y _ _ => G.owner x ≠ G.owner y
    gap := fun x y => G.owner x = G.owner y } where
  edge := h.1.facts.edge
  gap x hx y hy gap := Classical.byContradiction fun ne => gap (h.2 x hx y hy ne)

theorem OneWinner.facts (h : G.OneWinner) (hs : start ∈ G.nodes) :
    G.Meets { node := fun x => G.Wins x ↔ G.Wins start } :=
  .ofNodes fun x hx => h x hx start hs

theorem UnitWeights.facts (h : G.UnitWeights) : G.Meets { game := G.W ≤ 1 } :=
  { game := W_le (by decide) h }

theorem Binary.facts [DecidableEq V] (h : G.Binary) :
    G.Meets { node := fun x => G.degree x ≤ 2 } := .ofNodes h

/-- If each player can move to each node of the other, the same player wins everywhere. -/
theorem CompleteBipartite.oneWinner (h : G.CompleteBipartite) (valid : G.Valid) : G.OneWinner := by
  obtain ⟨c, rank, proof, _⟩ := exists_solution valid
  have across x (hx : x ∈ G.nodes) :
      ∃ y ∈ G.nodes, G.owner x ≠ G.owner y ∧ (G.Wins x ↔ G.Wins y) := by
    obtain ⟨e, he, rfl, pays, drains⟩ := proof.payer.both proof.opponent hx
    exact ⟨e.target, (valid.ends e he).2, h.1 e he, by grind [Pays, Drains]⟩
  have ordered x (hx : x ∈ G.nodes) y (hy : y ∈ G.nodes) (own : G.owner x = .bob)
      (other : G.owner y = .alice) (wins : G.Wins x) : G.Wins y := by
    obtain ⟨e, he, rfl, rfl⟩ := h.2 x hx y hy (by simp [own, other])
    exact (proof.payer.all e he (by simp [own]) wins).1
  have spread x (hx : x ∈ G.nodes) y (hy : y ∈ G.nodes) (wins : G.Wins x) : G.Wins y := by
    obtain ⟨x', hx', _, _⟩ := across x hx
    obtain ⟨y', hy', _, _⟩ := across y hy
    have := ordered x hx y hy
    have := ordered x hx y' hy'
    have := ordered x' hx' y hy
    have := ordered x' hx' y' hy'
    clear across ordered
    cases _ : G.owner x <;> cases _ : G.owner x' <;> cases _ : G.owner y <;>
      cases _ : G.owner y' <;> simp_all
  exact fun x hx y hy => ⟨spread x hx y hy, spread y hy x hx⟩

end Ergon.Game
