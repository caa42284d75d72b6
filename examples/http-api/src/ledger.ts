import type { Month } from './month.js'

export interface Report {
  readonly sales: number
  readonly total: number
}

/** How long a report waits in the queue. Until then it can be cancelled. */
const QUEUE_MS = 300

/** Keeps sales, and builds monthly reports of them in the background. */
export class Ledger {
  private readonly sales: { month: Month; amount: number }[] = []
  private readonly jobs = new Map<Month, NodeJS.Timeout>()
  private readonly reports = new Map<Month, Report>()

  record(month: Month, amount: number): void {
    this.sales.push({ month, amount })
  }

  order(month: Month): void {
    this.cancel(month)
    const job = setTimeout(() => {
      const amounts = this.sales.filter((sale) => sale.month === month).map((sale) => sale.amount)
      const total = amounts.reduce((sum, amount) => sum + amount, 0)
      this.reports.set(month, { sales: amounts.length, total })
    }, QUEUE_MS)
    this.jobs.set(month, job)
  }

  cancel(month: Month): void {
    clearTimeout(this.jobs.get(month))
    this.jobs.delete(month)
  }

  report(month: Month): Report | undefined {
    return this.reports.get(month)
  }

  close(): void {
    for (const month of this.jobs.keys()) this.cancel(month)
  }
}
