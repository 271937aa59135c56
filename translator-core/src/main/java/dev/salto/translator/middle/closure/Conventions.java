package dev.salto.translator.middle.closure;

import dev.salto.translator.middle.closure.CallSites.Site;
import dev.salto.translator.middle.effects.ImportedCalls;
import dev.salto.translator.middle.effects.Walks;
import dev.salto.translator.model.ir.Components;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.primitive.Intrinsic;
import dev.salto.translator.model.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What each method must do for tail calls, deep recursion and continuations. Each answer is the
 * place of a call that forces it, or null, so that a method pays only for what it uses.
 */
public final class Conventions {
  /** Calls that nest this deep without any recursion get a stack check too. */
  private static final int MAX_UNCHECKED_CHAIN = 48;

  private static final int MAX_UNTESTED_RUN = 5;

  /** The run of a routine that is still being followed, so that a call of it closes a cycle. */
  private static final int OPEN = Integer.MAX_VALUE;

  private record Caller(Routine routine, Site site) {}

  private final Map<Routine, List<Site>> sites = new LinkedHashMap<>();
  private final Map<Routine, List<Caller>> callers = new HashMap<>();
  private final Map<Routine, Span> bouncing = new LinkedHashMap<>();
  private final Map<Routine, Span> growing = new LinkedHashMap<>();
  private final Map<Routine, Span> chainEnds = new LinkedHashMap<>();
  private final Map<Routine, Span> capturing = new LinkedHashMap<>();
  private final Map<Routine, Span> resumable = new LinkedHashMap<>();
  private final Map<Routine, Span> deferring = new LinkedHashMap<>();
  private final Map<Routine, Span> signalling = new LinkedHashMap<>();
  private final Map<Routine, Span> budgeted = new LinkedHashMap<>();
  private final Map<Routine, Span> nesting = new LinkedHashMap<>();
  private final Set<Routine> walkers = new HashSet<>();

  private final Set<Node> restarts = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Predicate<IrUnit> continuations;

  private final Predicate<Node> leadsToCapture;

  /**
   * Analyses a module.
   *
   * @param isGivenData which routines are methods that take more than numbers and booleans
   * @param continuations which units have frames that can be saved
   * @param leadsToCapture which calls of an unknown procedure, an import or a primitive may capture
   */
  public Conventions(
      Closures closures,
      ImportedCalls imports,
      Walks walks,
      Predicate<Routine> isGivenData,
      Predicate<IrUnit> continuations,
      Predicate<Node> leadsToCapture) {
    this.leadsToCapture = leadsToCapture;
    this.continuations = continuations;
    for (Function function : closures.functions()) {
      function
          .routines()
          .forEach(routine -> sites.put(routine, CallSites.of(routine, closures, imports)));
    }
    sites.forEach(this::noteCaller);
    findWalkers(imports, walks, isGivenData);
    findCycles();
    Map<Routine, Integer> chains = new HashMap<>();
    sites.keySet().forEach(routine -> chain(routine, chains));
    mark(capturing, site -> site.callee() == null && mayCapture(site));
    spread(capturing, site -> true);
    capturing.keySet().removeIf(routine -> !hasContinuations(routine.function().unit()));
    mark(resumable, site -> !site.tail() && mayCapture(site));
    resumable.keySet().removeIf(routine -> !hasContinuations(routine.function().unit()));

    mark(
        deferring,
        site -> site.tail() && ((site.runsProcedures() && site.signals()) || startsWalk(site)));
    deferring.putAll(bouncing);
    spread(deferring, Site::tail);
    mark(signalling, site -> site.tail() && (site.signals() || startsWalk(site)));
    signalling.putAll(bouncing);
    resumable.forEach(signalling::putIfAbsent);
    spread(signalling, Site::tail);
    mark(budgeted, site -> site.runsProcedures() || startsWalk(site));
    walkers.forEach(walker -> budgeted.put(walker, walker.clause().span()));
    budgeted.putAll(bouncing);
    budgeted.putAll(growing);
    spread(budgeted, site -> true);

    mark(
        nesting,
        site ->
            !site.tail()
                && site.callee() == null
                && site.node() instanceof Node.Call
                && !imports.isDirect(site.node()));
    spread(nesting, site -> !testsDepth(site.callee()) && !startsWalk(site));
    nesting.keySet().removeIf(this::testsDepth);
  }

  /** Forcing a chain of {@code delay-force} is a walk too, for a routine that waits for its end. */
  private void findWalkers(ImportedCalls imports, Walks walks, Predicate<Routine> isGivenData) {
    Predicate<Site> forces =
        site ->
            imports.forces(site.node())
                || (walks.hasPromiseChains() && Nodes.isPrim(site.node(), Intrinsic.FORCE));
    Map<Routine, Span> forcing = new LinkedHashMap<>();
    mark(forcing, forces);
    spread(forcing, site -> true);
    sites.forEach(
        (routine, calls) -> {
          boolean waits =
              calls.stream()
                  .anyMatch(
                      site ->
                          !site.tail()
                              && (forces.test(site) || forcing.containsKey(site.callee())));
          boolean paced = Walks.isPaced(routine.clause());
          if (paced) {
            calls.stream()
                .filter(site -> site.tail() && site.callee() == routine)
                .forEach(site -> restarts.add(site.node()));
          }
          if ((waits || (walks.isIn(routine.clause()) && !paced)) && isGivenData.test(routine)) {
            walkers.add(routine);
          }
        });
  }

  private boolean startsWalk(Site site) {
    return site.tail() && (walkers.contains(site.callee()) || restarts.contains(site.node()));
  }

  private boolean testsDepth(@Nullable Routine routine) {
    return bouncing.containsKey(routine) || growing.containsKey(routine);
  }

  /** Whether a tail call of it must go by way of the trampoline, to free the caller's frame. */
  public boolean walks(Routine routine) {
    return walkers.contains(routine);
  }

  /**
   * The call of an unknown procedure that it reaches without a test of the depth. Such a call makes
   * no test, so whoever enters this routine as a value or from another module must.
   */
  public @Nullable Span nests(Routine routine) {
    return nesting.get(routine);
  }

  /** Whether the call is the one with which a long walk starts anew from the trampoline. */
  public boolean restartsWalk(Node call) {
    return restarts.contains(call);
  }

  /** Whether the unit has resumable frames. */
  public boolean hasContinuations(IrUnit unit) {
    return continuations.test(unit);
  }

  /**
   * The tail call that closes a cycle on it, so that it bounces off the trampoline now and then.
   */
  public @Nullable Span bounces(Routine routine) {
    return bouncing.get(routine);
  }

  /** The call that may nest deeply, so that it checks the stack budget. */
  public @Nullable Span grows(Routine routine) {
    return growing.get(routine);
  }

  /** Whether it must charge the budget for a long chain of calls beneath it. */
  public boolean endsLongChain(Routine routine) {
    return chainEnds.containsKey(routine);
  }

  /** The call through which a continuation may be captured while it runs. */
  public @Nullable Span captures(Routine routine) {
    return capturing.get(routine);
  }

  /** Whether a call that runs no static method of the module may capture a continuation. */
  public boolean leadsToCapture(Node call) {
    return leadsToCapture.test(call);
  }

  /** The first call after which it must be able to resume. */
  public @Nullable Span resumes(Routine routine) {
    return resumable.get(routine);
  }

  /** The tail call that makes it return a pending call. */
  public @Nullable Span defers(Routine routine) {
    return deferring.get(routine);
  }

  /** The call that makes it return a pending call, several values or a capture. */
  public @Nullable Span signals(Routine routine) {
    return signalling.get(routine);
  }

  /** Whether its method takes the stack budget. */
  public boolean takesStack(Routine routine) {
    Function.Kind kind = routine.function().kind();
    return kind == Function.Kind.CLOSURE || budgeted.containsKey(routine);
  }

  private boolean mayCapture(Site site) {
    return site.callee() == null
        ? site.runsProcedures() && site.signals() && leadsToCapture(site.node())
        : capturing.containsKey(site.callee());
  }

  private void noteCaller(Routine routine, List<Site> calls) {
    for (Site site : calls) {
      if (site.callee() != null) {
        callers
            .computeIfAbsent(site.callee(), key -> new ArrayList<>())
            .add(new Caller(routine, site));
      }
    }
  }

  private void findCycles() {
    Components<Routine> all = new Components<>(sites.keySet(), from -> callees(from, site -> true));
    Components<Routine> tails =
        new Components<>(sites.keySet(), from -> callees(from, site -> mayRepeat(from, site)));
    sites.forEach(
        (from, calls) -> {
          for (Site site : calls) {
            Routine callee = site.callee();
            if (callee != null && !site.tail() && all.together(from, callee)) {
              growing.putIfAbsent(callee, site.span());
            }
          }
        });
    Map<Routine, Integer> runs = new HashMap<>();
    sites.keySet().forEach(routine -> untestedRun(routine, tails, runs));
  }

  /**
   * Marks enough routines as bouncing that each cycle of tail calls has one, and has them a few
   * calls apart. Gives how many calls may follow from this one before a test.
   */
  private int untestedRun(Routine routine, Components<Routine> tails, Map<Routine, Integer> runs) {
    Integer known = runs.putIfAbsent(routine, OPEN);
    if (known != null) {
      return known;
    }
    int longest = 0;
    for (Site site : sites.getOrDefault(routine, List.of())) {
      Routine callee = site.callee();
      if (callee != null && mayRepeat(routine, site) && tails.together(routine, callee)) {
        int run = untestedRun(callee, tails, runs);
        if (run >= MAX_UNTESTED_RUN) {
          bouncing.putIfAbsent(callee, site.span());
        }
        longest = Math.max(longest, bouncing.containsKey(callee) ? 0 : run);
      }
    }
    runs.put(routine, longest + 1);
    return longest + 1;
  }

  /**
   * Whether a tail call needs a test in a cycle. A walk always starts from the trampoline, and an
   * unboxed copy leaves for its original only with values that the original will keep.
   */
  private boolean mayRepeat(Routine from, Site site) {
    Node.Lambda lambda = from.function().lambda();
    Routine callee = site.callee();
    boolean wayOut =
        lambda.origin() == Node.Origin.UNBOXED
            && callee != null
            && callee.function().lambda().origin() == Node.Origin.SOURCE
            && callee.function().lambda().span() == lambda.span();
    return site.tail() && !wayOut && !startsWalk(site);
  }

  private Collection<Routine> callees(Routine from, Predicate<Site> filter) {
    List<Routine> callees = new ArrayList<>();
    for (Site site : sites.getOrDefault(from, List.of())) {
      if (site.callee() != null && filter.test(site)) {
        callees.add(site.callee());
      }
    }
    return callees;
  }

  /** How many frames may pile up from this routine on before the budget is looked at. */
  private int chain(Routine routine, Map<Routine, Integer> chains) {
    Integer known = chains.putIfAbsent(routine, 0);
    if (known != null) {
      return known;
    }
    int longest = 0;
    for (Routine callee : callees(routine, site -> true)) {
      longest = Math.max(longest, chain(callee, chains));
    }
    if (longest >= MAX_UNCHECKED_CHAIN && routine.function().kind() != Function.Kind.CLOSURE) {
      chainEnds.put(routine, routine.clause().span());
      growing.putIfAbsent(routine, routine.clause().span());
      return 0;
    }
    chains.put(routine, longest + 1);
    return longest + 1;
  }

  private void mark(Map<Routine, Span> marked, Predicate<Site> cause) {
    sites.forEach(
        (routine, calls) -> {
          for (Site site : calls) {
            if (cause.test(site)) {
              marked.putIfAbsent(routine, site.span());
              return;
            }
          }
        });
  }

  /** Marks the callers of marked routines, through the calls that {@code passes} accepts. */
  private void spread(Map<Routine, Span> marked, Predicate<Site> passes) {
    Deque<Routine> pending = new ArrayDeque<>(marked.keySet());
    while (!pending.isEmpty()) {
      for (Caller caller : callers.getOrDefault(pending.remove(), List.of())) {
        if (passes.test(caller.site())
            && marked.putIfAbsent(caller.routine(), caller.site().span()) == null) {
          pending.add(caller.routine());
        }
      }
    }
  }
}
