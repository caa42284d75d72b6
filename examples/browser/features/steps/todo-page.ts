import type { Locator, Page } from '@playwright/test'

export class TodoPage {
  readonly heading: Locator
  readonly title: Locator
  readonly todos: Locator
  readonly warning: Locator

  constructor(private readonly page: Page) {
    this.heading = page.getByRole('heading', { name: 'To do' })
    this.title = page.getByLabel('New to-do')
    this.todos = page.getByRole('listitem')
    this.warning = page.getByRole('alert')
  }

  todo(title: string): Locator {
    return this.todos.filter({ has: this.page.getByText(title, { exact: true }) })
  }

  async open(): Promise<void> {
    await this.page.goto('/')
  }

  async add(title: string): Promise<void> {
    await this.title.fill(title)
    await this.title.press('Enter')
  }

  async finish(title: string): Promise<void> {
    await this.todo(title).getByRole('button', { name: 'Done' }).click()
  }
}
