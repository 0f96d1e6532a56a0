import Ergon.Gadget
/-!
# Running a gadget

To see that the rules here are those that Ergon runs, compare the output of `ergon reduce` with that
of a line such as

```
#eval IO.print (output (.ofRows [(.alice, [(1, -2)]), (.bob, [(0, 3), (1, 0)])]) 0).toEg
```

The nodes get the same numbers in both. The edges of a node may come in another order.
-/
namespace Ergon.Game

/-- The game with a row for each node: its owner, and the target and weight of each of its edges. -/
def ofRows (rows : List (Player × List (Nat × Int))) : Game Nat where
  nodes := List.range rows.length
  owner x := (rows.getD x (.alice, [])).1
  edges := rows.zipIdx.flatMap fun (row, x) => row.2.map fun (y, w) => ⟨x, y, w⟩

/-- The game in Ergon's format `eg`, with its nodes numbered in their order. -/
def toEg {V : Type} [DecidableEq V] (G : Game V) : String :=
  let row (x : V) (number : Nat) :=
    let edges := (G.edges.filter (·.source = x)).map fun e =>
      s!"{G.nodes.idxOf e.target} {e.weight}"
    s!"{number} {if G.owner x = .alice then 0 else 1} {",".intercalate edges};\n"
  s!"energy {G.nodes.length};\n" ++ String.join (G.nodes.zipIdx.map row.uncurry)

end Ergon.Game
