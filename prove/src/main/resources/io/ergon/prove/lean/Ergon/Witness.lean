import Ergon.Level
import Ergon.Locality
import Ergon.MeanPayoff
/-!
# What a witness shows

A witness gives each node of the output a level. If the player can keep the play on edges that are
good for these levels, they bound the answers of the output.
-/
namespace Ergon

open Level

/-- The answer that a witness is about. For mean payoffs it has a threshold. -/
inductive Aim | wins | energy | value (threshold : Rat)

variable {V : Type}

namespace Aim

/-- The witness speaks of a node with this level. -/
def Covers : Aim → (p : Player) → Level p → Prop
  | energy, .bob, l => whole 0 0 0 ≤ l
  | _, _, l => l.Inside

/-- An edge of weight `w` from level `u` to level `v` is good for the player. -/
def Good : Aim → (p : Player) → Level p → Int → Level p → Prop
  | value t, .alice, u, w, v => v ≤ u.plus 0 (w - t) 0
  | value t, .bob, u, w, v => u.plus 0 (w - t) 0 ≤ v
  | _, .alice, u, w, v => v ≤ u.plus 0 w 0
  | wins, .bob, u, w, v => ¬v ≤ u.plus 0 w 0
  | energy, .bob, u, w, v => ¬whole 0 0 0 ≤ u.plus 0 w 0 ∨ ¬v ≤ u.plus 0 w 0

/-- A credit of Alice's is never negative. -/
def Allows : Aim → (p : Player) → Level p → Prop
  | energy, .alice, l => whole 0 0 0 ≤ l
  | _, _, _ => True

/-- What follows for a node that the witness covers. -/
def Shows (G : Game V) (x : V) : Aim → (p : Player) → Level p → Prop
  | wins, .alice, _ => G.Wins x
  | wins, .bob, _ => ¬G.Wins x
  | energy, .alice, l => G.Wins x ∧ whole 0 (G.energy x) 0 ≤ l
  | energy, .bob, l => G.Wins x → ¬whole 0 (G.energy x) 0 ≤ l
  | value t, .alice, _ => t ≤ G.value x
  | value t, .bob, _ => G.value x ≤ t

end Aim

namespace Game

variable {G : Game V} {x : V}

/-- One `K` is large enough for all the comparisons that matter in a game. -/
private theorem exists_real (G : Game V) {p : Player} (level : V → Level p) (t : Rat) :
    ∃ K, (∀ a ∈ G.edges, (level a.source).Inside →
      let u := (level a.source).plus 0 (a.weight - t) 0
      let r := (level a.source).real K + (a.weight - t)
      (whole 0 0 0 ≤ u ↔ 0 ≤ r) ∧ ((level a.target).Inside →
        (level a.target ≤ u ↔ (level a.target).real K ≤ r) ∧
        (u ≤ level a.target ↔ r ≤ (level a.target).real K))) ∧
      ∀ x ∈ G.nodes, ∀ c ∈ [0, G.energy x], (level x).Inside →
        (whole 0 c 0 ≤ level x ↔ c ≤ (level x).real K) := by
  refine (Eventually.and (.all fun a _ => ?_) (.all fun x _ => .all fun c _ => ?_)).some
  · let u := (level a.source).plus 0 (a.weight - t) 0
    refine ((real_le (whole 0 0 0) u).and ((real_le (level a.target) u).and
      (real_le u (level a.target)))).mono fun K h inside => ?_
    simp only [u, whole, inside_plus, inside, inside_finite, real_plus inside, real_number] at h
    exact ⟨h.1 trivial trivial, fun v => ⟨h.2.1 v trivial, h.2.2 trivial v⟩⟩
  · exact (real_le (whole 0 c 0) (level x)).mono fun K h inside => by
      simpa only [whole, real_number] using h inside_finite inside

private theorem minus_zero (r : Rat) : r - 0 = r := by grind

private theorem alice_real {level : V → Level .alice} {t : Rat}
    (good : G.CanStay .alice fun a =>
      (level a.source).Inside → level a.target ≤ (level a.source).plus 0 (a.weight - t) 0) :
    ∃ r : V → Rat, (G.CanStay .alice fun a => (level a.source).Inside →
        (level a.target).Inside ∧ r a.target ≤ r a.source + (a.weight - t)) ∧
      ∀ x ∈ G.nodes, ∀ c ∈ [0, G.energy x], (level x).Inside → (whole 0 c 0 ≤ level x ↔ c ≤ r x) :=
  let ⟨K, edges, nodes⟩ := exists_real G level t
  ⟨fun x => (level x).real K, good.mono fun a ha good u =>
    have v := (inside_plus.2 u).below (good u)
    ⟨v, ((edges a ha u).2 v).1.1 (good u)⟩, nodes⟩

private theorem alice_value {level : V → Level .alice} {t : Rat} (valid : G.Valid)
    (good : G.CanStay .alice fun a =>
      (level a.source).Inside → level a.target ≤ (level a.source).plus 0 (a.weight - t) 0)
    (hx : x ∈ G.nodes) (h : (level x).Inside) : t ≤ G.value x := by
  obtain ⟨r, good, _⟩ := alice_real good
  have := secures_of_potential (p := .alice) (t := t) (inside := fun x => (level x).Inside) (f := r)
    valid (good.mono (by simp only [Player.sign]; grind)) hx h
  simpa [Player.sign] using this.le_value valid hx

private theorem alice_energy {level : V → Level .alice} (valid : G.Valid)
    (good : G.CanStay .alice fun a =>
      (level a.source).Inside → level a.target ≤ (level a.source).plus 0 a.weight 0)
    (nonneg : ∀ y ∈ G.nodes, whole 0 0 0 ≤ level y) (hx : x ∈ G.nodes) (h : (level x).Inside) :
    G.Wins x ∧ whole 0 (G.energy x) 0 ≤ level x := by
  obtain ⟨r, good, nodes⟩ := alice_real (G := G) (t := 0) (by simpa only [minus_zero] using good)
  simp only [minus_zero] at good
  exact (energy_le (inside := fun x => (level x).Inside) valid good
    (fun y hy inside => (nodes y hy 0 (by simp) inside).1 (nonneg y hy)) hx h).imp_right
    (nodes x hx _ (by simp) h).2

private theorem bob_value {level : V → Level .bob} {r : V → Rat} {t : Rat} (valid : G.Valid)
    (good : G.CanStay .bob fun a => (level a.source).Inside →
      (level a.target).Inside ∧ r a.source + (a.weight - t) ≤ r a.target)
    (hx : x ∈ G.nodes) (h : (level x).Inside) : G.value x ≤ t := by
  have le := (secures_of_potential (p := .bob) (t := -t) (inside := fun x => (level x).Inside)
    (f := fun x => -r x) valid (good.mono (by simp only [Player.sign]; grind)) hx h).le_value
    valid hx
  simp only [Player.sign] at le
  grind

private theorem bob_wins {level : V → Level .bob} (valid : G.Valid)
    (good : G.CanStay .bob fun a =>
      (level a.source).Inside → ¬level a.target ≤ (level a.source).plus 0 a.weight 0)
    (hx : x ∈ G.nodes) (h : (level x).Inside) : ¬G.Wins x := by
  obtain ⟨K, edges, _⟩ := exists_real G level 0
  simp only [minus_zero] at edges
  obtain ⟨margin, pos, least⟩ := exists_margin
    (fun a => (level a.target).real K - (level a.source).real K - a.weight) G.edges
  have := bob_value (level := level) (r := fun x => (level x).real K) (t := -margin) valid
    (good.mono fun a ha good u => by
      have v := (inside_plus.2 u).above ((le_total ..).resolve_left (good u))
      have := mt ((edges a ha u).2 v).1.2 (good u)
      exact ⟨v, by have := least a ha; clear edges least; grind⟩) hx h
  rw [wins_iff_value valid hx]
  clear edges least
  grind

private theorem bob_energy {level : V → Level .bob} (valid : G.Valid)
    (good : G.CanStay .bob fun a => whole 0 0 0 ≤ level a.source →
      ¬whole 0 0 0 ≤ (level a.source).plus 0 a.weight 0 ∨
        ¬level a.target ≤ (level a.source).plus 0 a.weight 0)
    (hx : x ∈ G.nodes) (h : (level x).Inside) (wins : G.Wins x) :
    ¬whole 0 (G.energy x) 0 ≤ level x := by
  obtain ⟨K, edges, nodes⟩ := exists_real G level 0
  simp only [minus_zero] at edges
  rw [nodes x hx _ (by simp) h, Rat.not_le]
  refine lt_energy (q := fun x => (level x).real K) valid (good.mono fun a ha good => ?_) hx wins
  by_cases u : (level a.source).Inside
  · have := nodes _ (valid.ends a ha).1 0 (by simp) u
    have := edges a ha u
    have lt := fun h => (inside_plus (a := 0) (b := a.weight) (d := 0).2 u).above
      ((le_total (level a.target) _).resolve_left h)
    clear edges nodes
    grind (splits := 30)
  · exact .inl (by rw [Classical.not_not.1 u, real]; decide)

/-- Levels on whose good edges the player can stay bound the answers. -/
theorem shows {aim : Aim} {p : Player} {level : V → Level p} (valid : G.Valid)
    (good : G.CanStay p fun a =>
      aim.Covers p (level a.source) → aim.Good p (level a.source) a.weight (level a.target))
    (allowed : ∀ y ∈ G.nodes, aim.Allows p (level y)) (hx : x ∈ G.nodes)
    (h : aim.Covers p (level x)) : aim.Shows G x p (level x) := by
  cases p <;> cases aim
  · exact (wins_iff_value valid hx).2
      (alice_value (level := level) valid (by simp only [minus_zero]; exact good) hx h)
  · exact alice_energy valid good allowed hx h
  · exact alice_value valid good hx h
  · exact bob_wins valid good hx h
  · exact bob_energy valid good hx (inside_finite.above h)
  · obtain ⟨K, edges, _⟩ := exists_real G level ‹Rat›
    exact bob_value (level := level) (r := fun x => (level x).real K) valid
      (good.mono fun a ha good u =>
        have v := (inside_plus.2 u).above (good u)
        ⟨v, ((edges a ha u).2 v).2.1 (good u)⟩) hx h

end Game

variable {Name : Type} [DecidableEq V] [DecidableEq Name] {G : Game V} {g : Gadget V Name}
  {f : Facts V} {chosen : V → V → Int → Prop} {focus : V}

/-- A witness that meets its obligations at each site bounds the answers of the whole output. With
`total`, it must cover every node. -/
theorem Gadget.shows (aim : Aim) (p : Player) (level : Node V Name → Level p) (total : Bool)
    (valid : G.Valid) (game : (g.apply G).Valid) (known : G.Meets f) (choice : G.Offers chosen)
    (hf : focus ∈ G.nodes)
    (h : g.Obligations G f chosen focus
      (fun a => g.ownerOf a.source ≠ p → aim.Covers p (level a.source) →
        aim.Good p (level a.source) a.weight (level a.target))
      fun z near => aim.Allows p (level z) ∧ (total → aim.Covers p (level z)) ∧
        (g.ownerOf z = p → aim.Covers p (level z) →
          ∃ a ∈ near, a.source = z ∧ aim.Good p (level z) a.weight (level a.target))) :
    ∀ z ∈ (g.apply G).nodes,
      total ∨ aim.Covers p (level z) → aim.Shows (g.apply G) z p (level z) := by
  obtain ⟨edges, nodes⟩ := h.all valid known choice hf
  intro z hz covered
  refine Game.shows game ⟨edges, fun y hy own => ?_⟩
    (fun y hy => let ⟨_, _, allowed, _⟩ := nodes y hy; allowed)
    hz (covered.elim (fun total => let ⟨_, _, _, all, _⟩ := nodes z hz; all total) id)
  obtain ⟨near, part, _, _, some⟩ := nodes y hy
  by_cases covered : aim.Covers p (level y)
  · obtain ⟨a, mem, rfl, good⟩ := some own covered
    exact ⟨a, part mem, rfl, fun _ => good⟩
  · obtain ⟨a, mem, rfl⟩ := game.moves y hy
    exact ⟨a, mem, rfl, (absurd · covered)⟩

end Ergon
