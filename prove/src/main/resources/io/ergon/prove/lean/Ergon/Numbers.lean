/-!
# Facts about numbers that Lean's own library lacks
-/
namespace Ergon

theorem cast_le {a b : Int} : a ≤ b ↔ (a : Rat) ≤ b := Rat.intCast_le_intCast.symm

theorem cast_lt {a b : Int} : a < b ↔ (a : Rat) + 1 ≤ b := by
  rw [← Int.add_one_le_iff, cast_le, Rat.intCast_add]; rfl

theorem cast_eq {a b : Int} : a = b ↔ (a : Rat) = b := Rat.intCast_inj.symm

/-- A function is bounded on a list. -/
theorem exists_bound {α : Type} (f : α → Rat) (l : List α) :
    ∃ C, ∀ x ∈ l, -C ≤ f x ∧ f x ≤ C := by
  induction l with
  | nil => exact ⟨0, by simp⟩
  | cons x l ih =>
    obtain ⟨C, _⟩ := ih
    exact ⟨max C (max (f x) (-f x)), by grind⟩

/-- The statement holds of all large enough numbers. -/
def Eventually (holds : Nat → Prop) : Prop := ∃ K, ∀ k ≥ K, holds k

namespace Eventually

variable {P Q : Nat → Prop}

theorem always (h : ∀ k, P k) : Eventually P := ⟨0, fun k _ => h k⟩

theorem mono (h : Eventually P) (weaker : ∀ k, P k → Q k) : Eventually Q :=
  let ⟨K, h⟩ := h
  ⟨K, fun k large => weaker k (h k large)⟩

theorem and (hp : Eventually P) (hq : Eventually Q) : Eventually fun k => P k ∧ Q k :=
  let ⟨K, hp⟩ := hp
  let ⟨L, hq⟩ := hq
  ⟨max K L, fun k _ => ⟨hp k (by omega), hq k (by omega)⟩⟩

theorem some (h : Eventually P) : ∃ k, P k := let ⟨K, h⟩ := h; ⟨K, h K (Nat.le_refl K)⟩

theorem all {α : Type} {P : α → Nat → Prop} {l : List α} (h : ∀ a ∈ l, Eventually (P a)) :
    Eventually fun k => ∀ a ∈ l, P a k := by
  induction l with
  | nil => exact always (by simp)
  | cons a l ih =>
    rw [List.forall_mem_cons] at h
    exact (h.1.and (ih h.2)).mono (by simp)

/-- Enough positive steps pass any bound. -/
theorem beyond {step : Rat} (pos : 0 < step) (C : Rat) : Eventually fun k => C < step * k := by
  refine ⟨((C / step).floor + 1).toNat, fun k hk => ?_⟩
  have : C / step < ((k : Int) : Rat) := Rat.floor_lt_iff.1 (by omega)
  rwa [Rat.div_lt_iff' pos] at this

/-- A large enough divisor makes any number small. -/
theorem small {bound : Rat} (pos : 0 < bound) (C : Rat) : Eventually fun k => C / k < bound :=
  ((beyond pos C).and ⟨1, fun _ h => h⟩).mono fun _ ⟨lt, pos⟩ =>
    (Rat.div_lt_iff (Rat.natCast_pos.2 pos)).2 lt

end Eventually

/-- Finitely many positive numbers have a positive lower bound. -/
theorem exists_margin {α : Type} (f : α → Rat) (l : List α) :
    ∃ margin, 0 < margin ∧ ∀ x ∈ l, 0 < f x → margin ≤ f x := by
  induction l with
  | nil => exact ⟨1, by decide, by simp⟩
  | cons x l ih =>
    obtain ⟨margin, _⟩ := ih
    exact ⟨if 0 < f x then min margin (f x) else margin, by grind⟩

end Ergon
