import { withCommas } from '../../text/plurals.js'

const QUIET_MS = 1000
const REDRAW_MS = 100
const ERASE_LINE = '\r\x1b[K'

/** A line on a terminal that counts the files, once a run has taken a second. */
export class Progress {
  private due: number
  private shown = false

  constructor(
    private readonly stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>,
    private readonly now: () => number = () => process.uptime() * 1000,
  ) {
    this.due = stream.isTTY ? QUIET_MS : Infinity
  }

  // Linting never yields, so no timer could do this.
  update(done: number, total: number): void {
    if (this.due === Infinity || this.now() < this.due) return
    this.due = this.now() + REDRAW_MS
    this.shown = true
    this.stream.write(`${ERASE_LINE}Linting: ${withCommas(done)} of ${withCommas(total)} files`)
  }

  clear(): void {
    if (this.shown) this.stream.write(ERASE_LINE)
    this.shown = false
  }
}
