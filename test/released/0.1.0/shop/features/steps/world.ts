import { setWorldConstructor, World as CucumberWorld } from '@cucumber/cucumber'
import { Mailer } from '../../src/mailer.js'
import { Refusal, Shop } from '../../src/shop.js'

class ShopWorld extends CucumberWorld {
  readonly mailer = new Mailer()
  readonly shop = new Shop(this.mailer)
  /** What the shop last told the visitor that it can't do. */
  error: string | undefined

  /** Does what a visitor asks, and keeps a refusal as the page would show it. */
  visit(action: (shop: Shop) => void): void {
    this.error = undefined
    try {
      action(this.shop)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      this.error = error.message
    }
  }
}

setWorldConstructor(ShopWorld)

declare module 'sumerish-gherkin/cucumber' {
  interface World extends Pick<ShopWorld, 'mailer' | 'shop' | 'error' | 'visit'> {}
}
