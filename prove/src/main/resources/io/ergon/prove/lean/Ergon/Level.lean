import Ergon.Definitions
import Ergon.Numbers
/-!
# The values of a potential

A level is `a K + b + d/K` for a large `K`, so levels compare by `a`, then by `b`, then by `d`. A
node that a player's proof says nothing about is `outside`: above all levels for Alice, and below
them for Bob.
-/
namespace Ergon

inductive Level (p : Player)
  | outside
  | finite (a : Int) (b : Rat) (d : Int)

namespace Level

variable {p : Player}

protected def le : Level p → Level p → Prop
  | outside, outside => True
  | outside, finite .. => p = .bob
  | finite .., outside => p = .alice
  | finite a b d, finite a' b' d' => a < a' ∨ a = a' ∧ (b < b' ∨ b ≤ b' ∧ d ≤ d')

instance : LE (Level p) := ⟨Level.le⟩

open Classical in
noncomputable instance : Min (Level p) := ⟨fun k l => if k ≤ l then k else l⟩

open Classical in
noncomputable instance : Max (Level p) := ⟨fun k l => if k ≤ l then l else k⟩

/-- Adds `a K + b + d/K`. -/
def plus : Level p → Int → Rat → Int → Level p
  | outside, _, _, _ => outside
  | finite a b d, a', b', d' => finite (a + a') (b + b') (d + d')

/-- A level whose middle part is an integer. -/
def whole (a b d : Int) : Level p := finite a b d

def Inside (l : Level p) : Prop := l ≠ outside

variable {k l m : Level p} {a a' d d' : Int} {b b' : Rat}

/-! ## Comparisons, taken apart until only numbers are left -/

theorem finite_le_finite : (finite a b d : Level p) ≤ finite a' b' d' ↔
    a < a' ∨ a = a' ∧ (b < b' ∨ b ≤ b' ∧ d ≤ d') := Iff.rfl
theorem outside_le_finite : (outside : Level p) ≤ finite a b d ↔ p = .bob := Iff.rfl
theorem finite_le_outside : (finite a b d : Level p) ≤ outside ↔ p = .alice := Iff.rfl
theorem outside_le_outside : (outside : Level p) ≤ outside ↔ True := Iff.rfl
theorem outside_plus : (outside : Level p).plus a b d = outside := rfl
theorem finite_plus : (finite a b d : Level p).plus a' b' d' = finite (a + a') (b + b') (d + d') :=
  rfl

attribute [local simp] finite_le_finite outside_le_finite finite_le_outside outside_le_outside
  outside_plus finite_plus

theorem le_total (k l : Level p) : k ≤ l ∨ l ≤ k := by
  cases p <;> cases k <;> cases l <;> simp <;> grind

theorem le_trans : k ≤ l → l ≤ m → k ≤ m := by
  cases p <;> cases k <;> cases l <;> cases m <;> simp <;> grind

theorem plus_le_plus : k.plus a b d ≤ l.plus a b d ↔ k ≤ l := by
  cases k <;> cases l <;> simp <;> grind

theorem min_le : min k l ≤ m ↔ k ≤ m ∨ l ≤ m := by
  have := le_total k l; have := @le_trans p k l m; have := @le_trans p l k m
  simp only [min]; grind

theorem le_min : m ≤ min k l ↔ m ≤ k ∧ m ≤ l := by
  have := le_total k l; have := @le_trans p m k l; have := @le_trans p m l k
  simp only [min]; grind

theorem max_le : max k l ≤ m ↔ k ≤ m ∧ l ≤ m := by
  have := le_total k l; have := @le_trans p k l m; have := @le_trans p l k m
  simp only [max]; grind

theorem le_max : m ≤ max k l ↔ m ≤ k ∨ m ≤ l := by
  have := le_total k l; have := @le_trans p m k l; have := @le_trans p m l k
  simp only [max]; grind

theorem min_plus : (min k l).plus a b d = min (k.plus a b d) (l.plus a b d) := by
  by_cases h : k ≤ l <;> simp [min, plus_le_plus, h]

theorem max_plus : (max k l).plus a b d = max (k.plus a b d) (l.plus a b d) := by
  by_cases h : k ≤ l <;> simp [max, plus_le_plus, h]

section
variable {c : Prop} [Decidable c]

theorem ite_plus : (if c then k else l).plus a b d = if c then k.plus a b d else l.plus a b d := by
  split <;> rfl

theorem ite_le : (if c then k else l) ≤ m ↔ if c then k ≤ m else l ≤ m := by split <;> rfl

theorem le_ite : m ≤ (if c then k else l) ↔ if c then m ≤ k else m ≤ l := by split <;> rfl

end

theorem inside_alice {l : Level .alice} : l.Inside ↔ ¬outside ≤ l := by cases l <;> simp [Inside]

theorem inside_bob {l : Level .bob} : l.Inside ↔ ¬l ≤ outside := by cases l <;> simp [Inside]

/-! ## Levels as numbers -/

/-- The number that a level stands for. Outside it means nothing. -/
def real (K : Nat) : Level p → Rat
  | outside => -1
  | finite a b d => a * K + b + d / K

theorem real_lt (h : ¬(finite a' b' d' : Level p) ≤ finite a b d) :
    Eventually fun K => (finite a b d : Level p).real K < (finite a' b' d' : Level p).real K := by
  have split (K : Nat) : ((d : Rat) - d') / K = d / K - d' / K := by grind
  obtain lt | ⟨rfl, lt⟩ | ⟨rfl, rfl, lt⟩ :
      a < a' ∨ a = a' ∧ b < b' ∨ a = a' ∧ b = b' ∧ d < d' := by simp at h; grind
  · have lt := (Rat.lt_iff_sub_pos ..).1 (Rat.intCast_lt_intCast.2 lt)
    refine ((Eventually.beyond lt (b - b' + 1)).and
      (Eventually.small (bound := 1) (by decide) (d - d'))).mono fun K => ?_
    simp only [real, split]
    grind
  · refine (Eventually.small ((Rat.lt_iff_sub_pos ..).1 lt) (d - d')).mono fun K => ?_
    simp only [real, split]
    grind
  · refine ⟨1, fun K pos => ?_⟩
    have := Rat.mul_lt_mul_of_pos_right (Rat.intCast_lt_intCast.2 lt)
      (Rat.inv_pos.2 (Rat.natCast_pos.2 pos))
    simp only [real, Rat.div_def]
    grind

/-- For large `K`, two levels compare as their numbers do. -/
theorem real_le (k l : Level p) :
    Eventually fun K => k.Inside → l.Inside → (k ≤ l ↔ k.real K ≤ l.real K) := by
  obtain _ | ⟨a, b, d⟩ := k
  · exact .always (by simp [Inside])
  obtain _ | ⟨a', b', d'⟩ := l
  · exact .always (by simp [Inside])
  by_cases le : (finite a b d : Level p) ≤ finite a' b' d'
  · by_cases ge : (finite a' b' d' : Level p) ≤ finite a b d
    · obtain ⟨rfl, rfl, rfl⟩ : a = a' ∧ b = b' ∧ d = d' := by simp at le ge; grind
      exact .always fun _ _ _ => ⟨fun _ => Rat.le_refl, fun _ => le⟩
    · exact (real_lt ge).mono fun _ lt _ _ => ⟨fun _ => Rat.le_of_lt lt, fun _ => le⟩
  · exact (real_lt le).mono fun _ lt _ _ => ⟨(absurd · le), (absurd · (Rat.not_le.2 lt))⟩

theorem inside_plus : (l.plus a b d).Inside ↔ l.Inside := by cases l <;> simp [Inside]

theorem real_plus (h : l.Inside) (K : Nat) : (l.plus 0 b 0).real K = l.real K + b := by
  cases l
  · exact absurd rfl h
  · simp [real]; grind

theorem real_number (K : Nat) : (finite 0 b 0 : Level p).real K = b := by
  simp [real]; grind

theorem inside_finite : (finite a b d : Level p).Inside := by simp [Inside]

theorem Inside.below {k l : Level .alice} (h : l.Inside) (le : k ≤ l) : k.Inside := by
  cases k <;> cases l <;> simp_all [Inside]

theorem Inside.above {k l : Level .bob} (h : k.Inside) (le : k ≤ l) : l.Inside := by
  cases k <;> cases l <;> simp_all [Inside]

end Level
end Ergon
