import Ergon.Energy
/-!
# Every node has a mean payoff

A player secures the mean `a/b` exactly if that player wins the energy game with the weights
`b w - a`. If not, the opponent secures `1/(nb)` less. A search through the fractions, by mediants,
therefore ends at a denominator of at most `n`.
-/
namespace Ergon

/-- Alice gains the weights, and Bob their negatives. -/
def Player.sign : Player → Int
  | alice => 1
  | bob => -1

theorem Player.sign_opponent (p : Player) : p.opponent.sign = -p.sign := by cases p <;> rfl

namespace Game

variable {V : Type} {G : Game V} {x : V} {p : Player} {s t : Rat}

/-- The player can gain `t` for each move, up to a constant. -/
def Secures (G : Game V) (p : Player) (x : V) (t : Rat) : Prop :=
  G.CanForce p x fun play => ∃ C, ∀ k : Nat, t * k ≤ C + p.sign * play.total k

/-- A potential shows that the player secures `t` wherever it is defined. -/
theorem secures_of_potential {inside : V → Prop} {f : V → Rat} (valid : G.Valid)
    (good : G.CanStay p fun a =>
      inside a.source → inside a.target ∧ f a.target ≤ f a.source + p.sign * a.weight - t)
    (hx : x ∈ G.nodes) (h : inside x) : G.Secures p x t := by
  obtain ⟨C, bound⟩ := exists_bound f G.nodes
  refine (good.force valid hx).mono fun play ⟨starts, path⟩ => ⟨f x + C, fun k => ?_⟩
  have : inside (play k).source ∧ f (play k).source ≤ f x + p.sign * play.total k - t * k := by
    induction k with
    | zero => rw [Play.total, starts]; grind
    | succ k ih => have := path k; rw [Play.total]; grind
  have := bound _ (path k).1
  grind

/-- The two players cannot both gain. -/
theorem Secures.add_le (valid : G.Valid) (hx : x ∈ G.nodes) (h : G.Secures p x s)
    (h' : G.Secures p.opponent x t) : s + t ≤ 0 := by
  have both {s t} (ha : G.Secures .alice x s) (hb : G.Secures .bob x t) : s + t ≤ 0 := by
    refine Rat.not_lt.1 fun pos => ?_
    obtain ⟨play, ⟨C, hers⟩, D, his⟩ := CanForce.meet valid hx ha hb
    obtain ⟨k, _⟩ := (Eventually.beyond pos (C + D)).some
    have hers := hers k
    have his := his k
    simp only [Player.sign] at hers his
    grind
  cases p
  · exact both h h'
  · exact Rat.add_comm .. ▸ both h' h

/-- The game with the weights `b w - a` decides whether the player secures `t = a/b`. -/
theorem exists_threshold (valid : G.Valid) (p : Player) {a b : Int} (pos : 0 < b) (eq : t * b = a) :
    ∃ (wins : V → Prop) (f : V → Rat),
      (G.CanStay p fun e =>
        wins e.source → wins e.target ∧ f e.target ≤ f e.source + p.sign * e.weight - t) ∧
      ∀ x ∈ G.nodes, (wins x → 0 ≤ f x ∧ f x ≤ (G.n - 1) * (G.W + max t (-t))) ∧
        (¬wins x → G.Secures p.opponent x (G.δ / b - t)) := by
  let W := b * G.W + max a (-a)
  have bound e (he : e ∈ G.edges) :
      -W ≤ b * (p.sign * e.weight) - a ∧ b * (p.sign * e.weight) - a ≤ W := by
    have := weight_le he
    have := Int.mul_le_mul_of_nonneg_left this.1 (Int.le_of_lt pos)
    have := Int.mul_le_mul_of_nonneg_left (weight_le he).2 (Int.le_of_lt pos)
    cases p <;> simp only [Player.sign] <;> grind
  have W0 : 0 ≤ W := by have := Int.mul_nonneg (Int.le_of_lt pos) G.W_nonneg; omega
  obtain ⟨wins, c, rank, h⟩ := exists_certificate valid p _ W0 bound
  have posb : (0 : Rat) < b := Rat.intCast_pos.2 pos
  have divide {u v : Rat} (le : u * b ≤ v * b) : u ≤ v := Rat.le_of_mul_le_mul_right le posb
  have cancel (u : Rat) : u / b * b = u := Rat.div_mul_cancel (Rat.ne_of_gt posb)
  refine ⟨wins, fun x => c x / b, h.payer.mono fun e _ good won => ⟨(good won).1, divide ?_⟩,
    fun x hx => ⟨fun _ => ⟨divide ?_, divide ?_⟩, fun lost => ?_⟩⟩
  · have := cast_le.1 (good won).2
    simp only [Rat.sub_eq_add_neg, Rat.add_mul, Rat.neg_mul, cancel, eq]
    grind
  · simpa [cancel] using cast_le.1 (h.node x hx).1
  · have size : (W : Rat) = (G.W + max t (-t)) * b := by
      have := Rat.mul_neg_iff_of_pos_right (a := t) posb
      have := Rat.intCast_neg_iff (a := a)
      by_cases a < 0
      · rw [show W = b * G.W - a by omega, show max t (-t) = -t by grind]; grind
      · rw [show W = b * G.W + a by omega, show max t (-t) = t by grind]; grind
    rw [cancel, Rat.mul_assoc, ← size]
    simpa using cast_le.1 (h.node x hx).2.1
  · refine secures_of_potential (inside := fun x => ¬wins x)
      (f := fun x => -((c x - rank x * G.δ) / b)) valid
      (h.opponent.mono fun e he good lost => ⟨(good.2 lost).1, divide ?_⟩) hx lost
    have drop := h.drop (valid.ends e he).1 (valid.ends e he).2 (good.2 lost).2
    simp only [Rat.sub_eq_add_neg, Rat.add_mul, Rat.neg_mul, cancel, eq, Player.sign_opponent]
    grind

/-- A fraction is the value, or one player secures `1/(nb)` more than it allows. -/
private theorem trichotomy (valid : G.Valid) (hx : x ∈ G.nodes) (a : Int) {b : Int} (pos : 0 < b) :
    G.Secures .alice x (a / b) ∧ G.Secures .bob x (-(a / b)) ∨
      G.Secures .alice x ((G.δ + a) / b) ∨ G.Secures .bob x ((G.δ - a) / b) := by
  have ne : (b : Rat) ≠ 0 := Rat.ne_of_gt (Rat.intCast_pos.2 pos)
  have either p (a : Int) : G.Secures p x (a / b) ∨ G.Secures p.opponent x ((G.δ - a) / b) := by
    obtain ⟨wins, f, good, rest⟩ := exists_threshold valid p pos (Rat.div_mul_cancel (a := a) ne)
    by_cases won : wins x
    · exact .inl (secures_of_potential valid good hx won)
    · exact .inr (by rw [show (G.δ - a) / b = G.δ / b - a / b by grind]; exact (rest x hx).2 won)
  have hers := either .alice a
  have his := either .bob (-a)
  rw [show ((-a : Int) : Rat) / b = -(a / b) by grind,
    show G.δ - ((-a : Int) : Rat) = G.δ + a by grind] at his
  exact hers.elim (fun hers => his.imp (⟨hers, ·⟩) .inl) (.inr ∘ .inr)

/-- Both players secure the fraction `a/b`, whose denominator is at most `n`. -/
private def Settled (G : Game V) (x : V) : Prop :=
  ∃ a b : Int, 0 < b ∧ b ≤ G.n ∧ G.Secures .alice x (a / b) ∧ G.Secures .bob x (-(a / b))

/-- The search between two neighbours `a/b < c/d` of the Stern-Brocot tree. -/
private theorem settle (valid : G.Valid) (hx : x ∈ G.nodes) (a b c d : Int) (hb : 0 < b)
    (hd : 0 < d) (neighbours : c * b - a * d = 1) (hers : G.Secures .alice x ((G.δ + a) / b))
    (his : G.Secures .bob x ((G.δ - c) / d)) : Settled G x := by
  have room : b + d ≤ G.n := by
    have posb := Rat.intCast_pos.2 hb
    have posd := Rat.intCast_pos.2 hd
    have ⟨pos, one⟩ := δ_facts hx
    have le := Rat.mul_le_mul_of_nonneg_right (hers.add_le valid hx his)
      (Rat.le_of_lt (Rat.mul_pos posb posd))
    have := cast_eq.1 neighbours
    rw [show ((G.δ + a) / b + (G.δ - c) / d) * (b * d) = (b + d) * G.δ - 1 by grind] at le
    exact cast_le.2 (Rat.le_of_mul_le_mul_right (by grind) pos)
  obtain h | h | h := trichotomy valid hx (a + c) (b := b + d) (by omega)
  · exact ⟨a + c, b + d, by omega, room, h⟩
  · exact settle valid hx (a + c) (b + d) c d (by omega) hd (by grind) h his
  · exact settle valid hx a b (a + c) (b + d) hb (by omega) (by grind) hers h
termination_by (G.n - b - d + 1).toNat

theorem secures_least (valid : G.Valid) (hx : x ∈ G.nodes) (p : Player) : G.Secures p x (-G.W) := by
  have any : G.CanStay p fun _ => True := ⟨by simp, by have := valid.moves; grind⟩
  refine secures_of_potential (inside := fun _ => True) (f := fun _ => 0) valid
    (any.mono fun e he _ _ => ?_) hx trivial
  have := cast_le.1 (weight_le he).1
  have := cast_le.1 (weight_le he).2
  cases p <;> simp only [Player.sign] <;> grind

private theorem settled (valid : G.Valid) (hx : x ∈ G.nodes) : Settled G x := by
  have ⟨pos, _⟩ := δ_facts hx
  have scan (k : Nat) :
      Settled G x ∨ G.Secures .alice x ((G.δ + (k - G.W - 1 : Int)) / (1 : Int)) := by
    induction k with
    | zero =>
      obtain h | h | h := trichotomy valid hx ((0 : Nat) - G.W - 1) Int.one_pos
      · exact .inl ⟨_, 1, Int.one_pos, n_pos hx, h⟩
      · exact .inr h
      · have := (secures_least valid hx .alice).add_le valid hx h
        grind
    | succ k ih =>
      obtain h | h | h := trichotomy valid hx ((k + 1 : Nat) - G.W - 1) Int.one_pos
      · exact .inl ⟨_, 1, Int.one_pos, n_pos hx, h⟩
      · exact .inr h
      · exact .inl (ih.elim id fun hers =>
          settle valid hx _ 1 _ 1 Int.one_pos Int.one_pos (by omega) hers h)
  refine (scan (2 * G.W + 1).toNat).resolve_right fun h => ?_
  rw [show ((2 * G.W + 1).toNat - G.W - 1 : Int) = G.W by have := G.W_nonneg; omega] at h
  have := h.add_le valid hx (secures_least valid hx .bob)
  grind

private theorem hasValue_of_secures (hers : G.Secures .alice x t) (his : G.Secures .bob x (-t)) :
    G.HasValue x t := by
  refine ⟨hers.mono fun play ⟨C, h⟩ s lt => ?_, his.mono fun play ⟨C, h⟩ s lt => ?_⟩
  all_goals
    obtain ⟨K, beyond⟩ := Eventually.beyond ((Rat.lt_iff_sub_pos ..).1 lt) C
    refine ⟨K, fun k hk => ?_⟩
    have := beyond k hk
    have h := h k
    simp only [Player.sign] at h
    grind

theorem HasValue.unique (valid : G.Valid) (hx : x ∈ G.nodes) (h : G.HasValue x s)
    (h' : G.HasValue x t) : s = t := by
  have le {s t} (h : G.HasValue x s) (h' : G.HasValue x t) : s ≤ t := by
    refine Rat.not_lt.1 fun lt => ?_
    obtain ⟨play, hers, his⟩ := CanForce.meet valid hx h.1 h'.2
    obtain ⟨K, hers⟩ := hers ((2 * s + t) / 3) (by grind)
    obtain ⟨L, his⟩ := his ((s + 2 * t) / 3) (by grind)
    have le := Rat.le_trans (hers (K + L + 1) (by omega)) (his (K + L + 1) (by omega))
    have := Rat.le_of_mul_le_mul_right le (Rat.natCast_pos.2 (by omega))
    grind
  exact Rat.le_antisymm (le h h') (le h' h)

/-- The value is a fraction whose denominator is at most `n`, and both players secure it. -/
theorem value_spec (valid : G.Valid) (hx : x ∈ G.nodes) :
    G.HasValue x (G.value x) ∧ (∀ p : Player, G.Secures p x (p.sign * G.value x)) ∧
      ∃ a b : Int, 0 < b ∧ b ≤ G.n ∧ G.value x * b = a := by
  obtain ⟨a, b, pos, small, hers, his⟩ := settled valid hx
  have has := hasValue_of_secures hers his
  have eq : G.value x = a / b :=
    HasValue.unique valid hx (Classical.epsilon_spec (p := G.HasValue x) ⟨_, has⟩) has
  rw [eq]
  refine ⟨has, fun p => ?_, a, b, pos, small,
    Rat.div_mul_cancel (Rat.ne_of_gt (Rat.intCast_pos.2 pos))⟩
  cases p
  · simpa [Player.sign] using hers
  · simpa [Player.sign, Rat.neg_mul] using his

theorem Secures.le_value (valid : G.Valid) (hx : x ∈ G.nodes) (h : G.Secures p x t) :
    t ≤ p.sign * G.value x := by
  have le := h.add_le valid hx ((value_spec valid hx).2.1 p.opponent)
  rw [Player.sign_opponent] at le
  grind

theorem value_le (valid : G.Valid) (hx : x ∈ G.nodes) : -G.W ≤ G.value x ∧ G.value x ≤ G.W := by
  have hers := (secures_least valid hx .alice).le_value valid hx
  have his := (secures_least valid hx .bob).le_value valid hx
  simp only [Player.sign] at hers his
  grind

/-- The nodes at which the player gains at least `t` have a potential that shows it. -/
theorem exists_potential (valid : G.Valid) (p : Player) (t : Rat) :
    ∃ f : V → Rat,
      (G.CanStay p fun e => t ≤ p.sign * G.value e.source →
        t ≤ p.sign * G.value e.target ∧ f e.target ≤ f e.source + p.sign * e.weight - t) ∧
      ∀ x ∈ G.nodes, t ≤ p.sign * G.value x → 0 ≤ f x ∧ f x ≤ (G.n - 1) * (G.W + max t (-t)) := by
  have pos : (0 : Int) < t.den := Int.ofNat_lt.2 t.den_pos
  have posd := Rat.intCast_pos.2 pos
  have eq : t * (t.den : Int) = t.num := by
    have := Rat.div_mul_cancel (a := t.num) (Rat.ne_of_gt posd)
    rwa [← Rat.divInt_eq_div, Rat.num_divInt_den] at this
  obtain ⟨wins, f, good, rest⟩ := exists_threshold valid p pos eq
  have same x (hx : x ∈ G.nodes) : wins x ↔ t ≤ p.sign * G.value x := by
    refine ⟨fun won => (secures_of_potential valid good hx won).le_value valid hx,
      fun le => Classical.byContradiction fun lost => ?_⟩
    have more := ((rest x hx).2 lost).le_value valid hx
    have : 0 < G.δ / (t.den : Int) := (Rat.lt_div_iff posd).2 (by simpa using (δ_facts hx).1)
    rw [Player.sign_opponent] at more
    generalize G.δ / (t.den : Int) = gain at *
    clear eq rest good
    grind
  refine ⟨f, good.mono fun e he => ?_, fun x hx le => (rest x hx).1 ((same x hx).2 le)⟩
  rw [same _ (valid.ends e he).1, same _ (valid.ends e he).2]
  exact id

/-- Alice wins exactly where the value is not negative. -/
theorem wins_iff_value (valid : G.Valid) (hx : x ∈ G.nodes) : G.Wins x ↔ 0 ≤ G.value x := by
  constructor
  · intro ⟨c, h⟩
    have : G.Secures .alice x 0 := CanForce.mono h fun play safe =>
      ⟨c, fun k => by simpa [Player.sign] using cast_le.1 (safe k)⟩
    simpa [Player.sign] using this.le_value valid hx
  · obtain ⟨f, good, bounds⟩ := exists_potential valid .alice 0
    simp only [Player.sign, Rat.intCast_one, Rat.one_mul] at good bounds
    exact fun h => (energy_le (inside := (0 ≤ G.value ·)) (e := f) valid
      (good.mono (by grind)) (fun y hy h => (bounds y hy h).1) hx h).1

end Game
end Ergon
