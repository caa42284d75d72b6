import { withCommas } from '../../text/plurals.js'

const QUIET_MS = 1000
const REDRAW_MS = 100
const ERASE_LINE = '\r\x1b[K'

/** A line on a terminal that says how far a run has come. */
export class Progress {
  private nextDrawAt: number
  private shown = false

  constructor(
    private readonly stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>,
    private readonly now: () => number = () => process.uptime() * 1000,
  ) {
    // A file or a pipe never gets a count.
    this.nextDrawAt = stream.isTTY ? QUIET_MS : Infinity
  }

  /**
   * Shows a count of files, once the run has taken a second. The work never yields, so a timer
   * could not draw it.
   */
  update(done: number, total: number, work = 'Linting'): void {
    if (this.nextDrawAt === Infinity || this.now() < this.nextDrawAt) return
    this.nextDrawAt = this.now() + REDRAW_MS
    this.show(`${work}: ${withCommas(done)} of ${withCommas(total)} files`)
  }

  /** Replaces the progress line with this text, if the stream is a terminal. */
  show(line: string): void {
    this.shown = this.stream.isTTY
    if (this.shown) this.stream.write(ERASE_LINE + line)
  }

  /** Erases the progress line, so that other output can take its place. */
  clear(): void {
    if (this.shown) this.stream.write(ERASE_LINE)
    this.shown = false
  }
}
