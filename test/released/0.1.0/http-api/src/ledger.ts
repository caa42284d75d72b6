import type { Month } from './month.js'

export interface Report {
  readonly sales: number
  readonly total: number
}

/** How long a report waits in the queue. Until then it can be cancelled. */
const QUEUE_MS = 300

/** Keeps sales, and builds monthly reports of them in the background. */
export class Ledger {
  private readonly saleEn: { month: Month; amount: number }[] = []
  private readonly jobs = new Map<Month, NodeJS.Timeout>()
  private readonly reports = new Map<Month, Report>()

  record(month: Month, amount: number): void {
    this.saleEn.push({ month, amount })
  }

  order(month: Month): void {
    this.cancel(month)
    const job = setTimeout(() => {
      const amountEn = this.saleEn.filter((sale) => sale.month === month).map((sale) => sale.amount)
      const total = amountEn.reduce((sum, amount) => sum + amount, 0)
      this.reports.set(month, { sales: amountEn.length, total })
    }, QUEUE_MS)
    this.jobs.set(month, job)
  }

  cancel(month: Month): void {
    clearTimeout(this.jobs.get(month))
    this.jobs.delete(month)
  }

  reportQ(month: Month): Report | undefined {
    return this.reports.get(month)
  }

  close(): void {
    for (const month of this.jobs.keys()) this.cancel(month)
  }
}
