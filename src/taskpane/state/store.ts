import { Unseen, WorkbookError, type Book, type Query, type Workbook, type WorkbookEvent } from "../../sheet";
import { loadText, Unloaded } from "../../text";
import { languageOf, type Language } from "../../text/languages";
import { finished, settled, type Aside, type TableDraft } from "../picker/draft";
import { inThisThread } from "../picker/in-thread";
import { loadDrafts, resumed, saveDrafts, withKept } from "./drafts";
import { WouldReplace, type Planner } from "./plan";
import { Reader } from "./reader";
import { isUnsettled, screenOf, type Screen } from "./screen";
import {
  loadLanguage,
  loadSettings,
  saveLanguage,
  saveSettings,
  type Preferences,
  type SettingsChange,
} from "./settings";
import { changingTable, type StateChange, type State } from "./state";
import { tracked } from "./tracking";
import { followingSelection, type Selected } from "./selection";

/** One edit raises several events. They are answered together. */
const GATHER_MS = 30;
/** No event tells of an edit that ends with Escape, nor surely of the end of #BUSY!. */
const RETRY_MS = 700;
export const PATIENCE_MS = 2500;

/** Stands for a request that has been under way for long. The link may be slow, or the host may be holding it back. */
export const SLOW = new Error("The host has not answered yet.");

export interface Current {
  readonly state: State;
  /** Missing until the workbook has been read. While `problem` stands, it is the last that could be. */
  readonly screen?: Screen;
  readonly problem?: unknown;
}

/** The pane's one state. Events change it, the workbook is only read, and nothing but `act` writes cells or names. */
export class Store {
  private current: Current;
  private readonly listeners = new Set<() => void>();
  private readonly reader: Reader;
  private readonly due = new Set<WorkbookEvent>(["content"]);
  /** What waits for the snapshot that shows an action's writes. */
  private pending: StateChange[] = [];
  private unsaved: SettingsChange[] = [];
  private queue: Promise<unknown> = Promise.resolve();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private working?: Promise<void>;
  private lastChosen?: Language | "";
  readonly stop: () => void;

  private constructor(
    readonly workbook: Workbook,
    private readonly preferences: () => Preferences,
    state: State,
    private aside: Aside,
    /** Outlasts a reload, and no more. */
    private readonly tabStorage?: () => Preferences,
  ) {
    this.current = { state };
    this.reader = new Reader(workbook);
    const unsubscribe = workbook.subscribe((event) => event !== "theme" && this.expect(event, GATHER_MS));
    this.stop = () => {
      unsubscribe();
      clearTimeout(this.timer);
    };
    void this.inTurn(() => this.catchUp());
  }

  static async open(
    workbook: Workbook,
    preferences: () => Preferences,
    aside = inThisThread(),
    tabStorage?: () => Preferences,
  ): Promise<Store> {
    const { settings, saving } = await loadSettings(workbook);
    const chosenLanguage = (loadLanguage(preferences) ?? settings.language) || undefined;
    const language = chosenLanguage ?? languageOf(workbook.locale);
    await loadText(language);
    const empty = {
      formulas: [],
      drafts: new Map(),
      tables: [],
      lastId: 0,
      ...(tabStorage && loadDrafts(tabStorage)),
    };
    return new Store(
      workbook,
      preferences,
      { language, chosenLanguage, settings, saving, ...empty },
      aside,
      tabStorage,
    );
  }

  readonly get = (): Current => this.current;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Takes effect at once. If the screen then needs more of the workbook, it follows when that is read. */
  readonly dispatch = (event: StateChange): void => {
    const state = event(this.current.state);
    const { screen, problem } = this.current;
    const { snapshot, selected } = this.reader;
    this.current = { state, screen, problem };
    try {
      if (screen && screen.book === snapshot && selected) return this.show(snapshot, selected, problem);
    } catch (error) {
      if (!(error instanceof Unseen || error instanceof Unloaded)) throw error;
    }
    this.publish(this.current);
    void this.inTurn(() => this.catchUp());
  };

  /** Where its wording cannot be loaded, it rejects and the language stays. */
  async chooseLanguage(chosen: Language | ""): Promise<void> {
    const language = chosen || languageOf(this.workbook.locale);
    this.lastChosen = chosen;
    await loadText(language);
    if (this.lastChosen !== chosen) return;
    saveLanguage(this.preferences, chosen);
    this.dispatch((state) => ({
      ...state,
      language,
      chosenLanguage: chosen || undefined,
      tables: state.tables.map((table) => ({ ...table, readFrom: undefined })),
    }));
  }

  /** A failed save is made up for by the next. */
  async changeSettings(change: SettingsChange): Promise<void> {
    this.dispatch((state) => ({ ...state, settings: { ...state.settings, ...change(state.settings) } }));
    this.unsaved.push(change);
    await this.inTurn(async () => {
      const changes = [...this.unsaved];
      if (changes.length === 0) return;
      const saving = await saveSettings(this.workbook, changes);
      if (saving !== "unsaved") this.unsaved = this.unsaved.slice(changes.length);
      if (saving !== this.current.state.saving) this.dispatch((state) => ({ ...state, saving }));
    });
  }

  /**
   * Plans on the workbook as it is now, and sends all writes as one batch. It rejects with `WouldReplace` until
   * that is handed back as `agreed`. Gives the sentence that says what was done.
   */
  act(planner: Planner, agreed?: WouldReplace): Promise<string | undefined> {
    return this.inTurn(async () => {
      await this.reader.readAll();
      const plan = await this.reader.complete((book, selected) => {
        this.show(book, selected);
        const { state } = this.current;
        return planner({ book, state, language: state.language });
      });
      const filled = plan.replaces ?? [];
      if (filled.length > 0 && JSON.stringify(filled) !== JSON.stringify(agreed?.filled))
        throw new WouldReplace(filled);
      if (plan.writes.length > 0)
        await this.workbook.apply(plan.writes).catch((error: unknown) => {
          if (!(error instanceof WorkbookError && error.obstacle === "unmarked")) throw error;
          this.pending.push(plan.next ?? ((state) => state));
          throw error;
        });
      if (plan.next) this.pending.push(plan.next);
      // The events that the writes raise are answered by the same read.
      await new Promise((resolve) => setTimeout(resolve, GATHER_MS));
      const selected = plan.writes.flatMap((write) => ("select" in write ? write.select : []));
      const isKnown = ({ sheet }: { sheet: string }): boolean =>
        this.reader.snapshot?.sheets.some(({ id }) => id === sheet) ?? false;
      this.due.add("content");
      if (selected.length > 0) this.due.add("selection");
      await this.catchUp({ anchors: selected.filter(isKnown) });
      return plan.done;
    });
  }

  /** Resolves once all that is due has been read and shown. */
  async idle(): Promise<void> {
    await this.inTurn(() => (this.due.size > 0 ? this.catchUp() : Promise.resolve()));
    while (this.working) await this.working;
  }

  private expect(event: WorkbookEvent, delay: number): void {
    const isWaiting = this.due.size > 0 && this.timer !== undefined;
    this.due.add(event);
    if (isWaiting) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.timer = undefined;
      void this.idle();
    }, delay);
  }

  /** One conversation with the host at a time, so that any burst of edits ends on its last state. */
  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }

  private async catchUp(more?: Query): Promise<void> {
    const due = new Set(this.due);
    this.due.clear();
    clearTimeout(this.timer);
    this.timer = undefined;
    const patience = setTimeout(() => this.publish({ ...this.current, problem: SLOW }), PATIENCE_MS);
    let isPassing: boolean;
    try {
      if (due.has("content")) await this.reader.readAll(more);
      else if (due.has("selection")) await this.reader.read({});
      if (due.has("selection")) this.pending.push((state) => ({ ...state, turnedTo: undefined }));
      await this.reader.complete((book, selected) => this.show(book, selected));
      const { state, screen } = this.current;
      isPassing = screen !== undefined && isUnsettled(state, screen);
    } catch (problem) {
      this.publish({ ...this.current, problem });
      isPassing = problem instanceof WorkbookError && problem.obstacle === "editing";
      // Whatever comes next reads all again, so a failure cannot leave old figures without their notice.
      this.due.add("content");
    } finally {
      clearTimeout(patience);
    }
    if (isPassing && this.timer === undefined) {
      this.timer = setTimeout(() => {
        this.timer = undefined;
        this.expect("content", 0);
      }, RETRY_MS);
    }
  }

  /** Brings the state in step with a snapshot, and publishes both. It changes nothing if it throws `Unseen` or `Unloaded`. */
  private show(book: Book, selected: Selected, problem?: unknown): void {
    const { screen } = this.current;
    let state = this.pending.reduce((before, event) => event(before), this.current.state);
    if (screen && screen.book !== book) state = tracked(state, screen.book, book);
    state = followingSelection(state, book, selected);
    if (!screen) state = resumed(state, book);
    const settling: StateChange = (now) =>
      now.view === "setup" && now.edited === undefined
        ? changingTable((table) => settled(table, book, now.language))(now)
        : now;
    // A kept draft needs its table to be found, and may name further cells.
    state = settling(withKept(settling(state)));
    const next = screenOf(state, book, screen);
    this.pending = [];
    this.publish({ state, screen: next, problem });
  }

  private publish(current: Current): void {
    this.current = current;
    if (this.tabStorage && current.screen) saveDrafts(this.tabStorage, current.state);
    for (const listener of this.listeners) listener();
    this.working ??= this.work();
  }

  /** Starts the next job on a large table, if there is one. */
  private work(): Promise<void> | undefined {
    const table = this.current.state.tables.find(({ jobs }) => jobs.length > 0);
    if (!table) return undefined;
    const [job] = table.jobs;
    const changing = (change: (draft: TableDraft) => TableDraft): void => {
      this.working = undefined;
      this.dispatch((state) => ({
        ...state,
        tables: state.tables.map((draft) => (draft.jobs[0] === job ? change(draft) : draft)),
      }));
    };
    return this.aside(table.id, job)
      .catch(() => (this.aside = inThisThread())(table.id, job))
      .then(
        (outcome) => changing((draft) => finished(draft, outcome)),
        (problem: unknown) =>
          changing((draft) => ({ ...draft, jobs: [], seen: undefined, isFound: false, problem })),
      );
  }
}
