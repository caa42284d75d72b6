import type { Mailer } from './mailer.js'

export interface Product {
  readonly name: string
  readonly cents: number
  stock: number
}

export interface Order {
  readonly customer: string
  readonly items: readonly string[]
  readonly cents: number
  readonly giftNote: string | undefined
}

/** Something that the shop tells a customer it can't do. */
export class Refusal extends Error {}

const COUPON_PERCENT = new Map([
  ['WELCOME', 10],
  ['HALF', 50],
])

/** One visitor's time in the shop. */
export class Shop {
  user: string | undefined
  giftNote: string | undefined
  readonly cart: Product[] = []
  readonly orders: Order[] = []
  private readonly catalogue = new Map<string, Product>()
  private percentOff = 0

  constructor(private readonly mailer: Mailer) {}

  list(product: Product): void {
    this.catalogue.set(product.name, product)
  }

  product(name: string): Product {
    const product = this.catalogue.get(name)
    if (!product) throw new Refusal(`We do not sell ${name}`)
    return product
  }

  logIn(user: string): void {
    this.user = user
  }

  logOut(): void {
    this.user = undefined
  }

  add(name: string): void {
    const product = this.product(name)
    const wanted = this.cart.filter((item) => item === product).length + 1
    if (wanted > product.stock) throw new Refusal(`No more ${name} in stock`)
    this.cart.push(product)
  }

  remove(name: string): void {
    const index = this.cart.findIndex((item) => item.name === name)
    if (index === -1) throw new Refusal(`Your cart has no ${name}`)
    this.cart.splice(index, 1)
  }

  applyCoupon(code: string): void {
    const percent = COUPON_PERCENT.get(code)
    if (percent === undefined) throw new Refusal('That coupon is not valid')
    this.percentOff = percent
  }

  get totalCents(): number {
    const full = this.cart.reduce((sum, item) => sum + item.cents, 0)
    return Math.round((full * (100 - this.percentOff)) / 100)
  }

  checkOut(): void {
    if (this.user === undefined) throw new Refusal('Please log in first')
    if (this.cart.length === 0) throw new Refusal('Your cart is empty')
    const order = {
      customer: this.user,
      items: this.cart.map((item) => item.name),
      cents: this.totalCents,
      giftNote: this.giftNote,
    }
    for (const item of this.cart.splice(0)) item.stock--
    this.orders.push(order)
    this.mailer.send(order.customer, receiptFor(order))
  }
}

function receiptFor({ customer, items, cents, giftNote }: Order): string {
  const note = giftNote === undefined ? [] : [`Your note: ${giftNote}`]
  const total = `Total: ${(cents / 100).toFixed(2)}`
  return [`Thank you, ${customer}.`, `Items: ${items.join(', ')}`, total, ...note].join('\n')
}
