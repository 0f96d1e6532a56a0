package io.ergon.solvers.parity;

import static io.ergon.solvers.parity.Tangles.NONE;

import io.ergon.model.flat.Arena;
import io.ergon.model.flat.InEdges;
import io.ergon.model.flat.IntList;
import java.util.Arrays;

/**
 * Cuts a game into regions, each the attractor of some nodes within what the earlier ones left. A
 * player attracts a whole tangle of theirs once all its escapes are gone. Players are numbered by
 * their parity, 0 for Alice and 1 for Bob.
 */
final class Regions {
  /** The regions 0 and 1 are the winning regions. */
  private static final int WINNING_REGIONS = 2;

  /** So many nodes have their predecessors loaded together, so that the cache misses overlap. */
  private static final int BATCH = 128;

  /** For each node in a region of its owner's, the index of the edge that attracted it. */
  final int[] moves;

  /** The nodes of the current region are the first {@link #size} of these. */
  final int[] members;

  int size;

  /** How many nodes and edges have been visited. */
  long work;

  /** Takes up what is only read to load it, so that the compiler cannot drop those reads. */
  int loaded;

  private final Arena arena;
  private final InEdges in;
  private final Tangles tangles;

  /**
   * The complement of a node's region. For a free node, twice its edges to free nodes plus its
   * owner, so that one read from memory gets all three.
   */
  private final int[] state;

  /** For each tangle, its free escapes. */
  private int[] escapes = {};

  /** The same two, as they are when only the winning regions are taken. */
  private final int[] keptState;

  private final IntList keptEscapes = new IntList();

  private int region;
  private int player;
  private int lastRegion = WINNING_REGIONS - 1;

  Regions(Arena arena, Tangles tangles) {
    this.arena = arena;
    in = new InEdges(arena);
    this.tangles = tangles;
    state = new int[arena.nodeCount()];
    Arrays.setAll(state, u -> 2 * arena.degree(u) + (arena.bob[u] ? 1 : 0));
    keptState = state.clone();
    members = new int[state.length];
    moves = Arrays.copyOf(arena.first, state.length);
  }

  boolean isFree(int node) {
    return state[node] >= 0;
  }

  boolean isInCurrent(int node) {
    return state[node] == ~region;
  }

  boolean isWon(int node) {
    return keptState[node] < 0;
  }

  boolean isWonByBob(int node) {
    return keptState[node] == ~1;
  }

  /** Frees all but the winning regions, and takes note of the tangles that are new. */
  void clear() {
    while (keptEscapes.size() < tangles.count()) {
      keptEscapes.add(tangles.escapes(keptEscapes.size()));
    }
    System.arraycopy(keptState, 0, state, 0, state.length);
    escapes = keptEscapes.toArray();
    lastRegion = WINNING_REGIONS - 1;
    work += state.length / 16 + escapes.length;
  }

  /** Makes these nodes the subgame that the next regions are cut from. No other may be free. */
  void free(int[] nodes) {
    if (escapes.length < tangles.count()) {
      escapes = Arrays.copyOf(escapes, IntList.grown(tangles.count()));
    }
    for (int u : nodes) {
      state[u] = arena.bob[u] ? 1 : 0;
    }
    for (int u : nodes) {
      for (int edge = arena.first[u]; edge < arena.first[u + 1]; edge++) {
        state[u] += isFree(arena.target[edge]) ? 2 : 0;
      }
      for (int link = tangles.firstLink(u); link != NONE; link = tangles.nextLink(link)) {
        escapes[tangles.tangleAt(link)]++;
        work++;
      }
      work += 1 + arena.degree(u);
    }
  }

  /** Returns whether a free node has no edge to a free one. */
  boolean isStuck(int node) {
    return state[node] < 2;
  }

  /** Begins a region of this player's. */
  void begin(int winner) {
    begin(winner, ++lastRegion);
  }

  private void begin(int winner, int number) {
    player = winner;
    region = number;
    size = 0;
  }

  void add(int node) {
    state[node] = ~region;
    members[size++] = node;
  }

  /** Adds these tangles without escapes, and their attractors, to the winning regions. */
  void win(IntList dominions) {
    clear();
    for (int winner = 0; winner < WINNING_REGIONS; winner++) {
      begin(winner, winner);
      for (int i = 0; i < dominions.size(); i++) {
        addTangle(dominions.get(i));
      }
      attract();
    }
    keep();
  }

  /** Adds the current region, which must be the first, to its player's winning region. */
  void winCurrent() {
    for (int i = 0; i < size; i++) {
      state[members[i]] = ~player;
    }
    keep();
  }

  private void keep() {
    System.arraycopy(state, 0, keptState, 0, state.length);
    keptEscapes.clear();
    Arrays.stream(escapes).forEach(keptEscapes::add);
  }

  /** Extends the current region to its attractor. */
  void attract() {
    for (int head = 0; head < size; ) {
      int end = Math.min(size, head + BATCH);
      load(head, end);
      while (head < end) {
        attractTo(members[head++]);
      }
    }
  }

  private void load(int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      sum += in.source(in.first[members[i]]) + tangles.firstLink(members[i]);
    }
    loaded += sum;
  }

  private void attractTo(int v) {
    for (int slot = in.first[v], end = in.first[v + 1]; slot < end; slot++) {
      int u = in.source(slot);
      int before = state[u];
      if (before >= 0) {
        state[u] = before - 2;
        if (before < 4 || (before & 1) == player) {
          moves[u] = in.edge(slot);
          add(u);
        }
      }
    }
    work += 1 + in.first[v + 1] - in.first[v];
    for (int link = tangles.firstLink(v); link != NONE; link = tangles.nextLink(link)) {
      work++;
      if (--escapes[tangles.tangleAt(link)] == 0) {
        addTangle(tangles.tangleAt(link));
      }
    }
  }

  /** Adds a tangle, unless it is the opponent's or an earlier region has taken some of it. */
  private void addTangle(int tangle) {
    int end = tangles.start(tangle + 1);
    boolean fits = tangles.player(tangle) == player;
    for (int i = tangles.start(tangle); fits && i < end; i++, work++) {
      fits = isFree(tangles.member(i)) || isInCurrent(tangles.member(i));
    }
    for (int i = tangles.start(tangle); fits && i < end; i++) {
      if (isFree(tangles.member(i))) {
        moves[tangles.member(i)] = tangles.move(i);
        add(tangles.member(i));
      }
    }
  }
}
