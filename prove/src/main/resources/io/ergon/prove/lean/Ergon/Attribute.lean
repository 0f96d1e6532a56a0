import Lean.Meta.Tactic.Simp.RegisterCommand

/-- The rules that unfold an obligation. Lean wants them declared a file ahead of their use. -/
register_simp_attr unfolding
