export interface Mail {
  readonly to: string
  readonly body: string
}

const DELIVERY_MS = 100

/** Delivers in the background, a moment after it is asked to, as real mail does. */
export class Mailer {
  readonly delivered: Mail[] = []

  send(to: string, body: string): void {
    setTimeout(() => this.delivered.push({ to, body }), DELIVERY_MS)
  }
}
