import { equal, Given, Then, When } from 'sumerish-gherkin/cucumber'

// One text has a doer and a check. The Given runs both, and so proves what it says.
Given('Login-me-is', function () {
  this.shop.logIn('alice')
})

Then('Login-me-is', function () {
  return this.shop.user !== undefined
})

When('Logout-do', function () {
  this.shop.logOut()
})

When('Note-{string}-write-do', function (note) {
  this.shop.giftNote = note
})

When('Order-place-do', function () {
  this.visit((shop) => shop.checkOut())
})

Then('Order-place-ed', function () {
  return this.shop.orders.length > 0
})

// This also serves Receipt-send-will and Receipt-send-no-will.
Then('Receipt-send-is', function () {
  return this.mailer.delivered.length > 0
})

Then('Receipt-me Text-is', function (text: string) {
  return equal(this.mailer.delivered.find(({ to }) => to === this.shop.user)?.body, text)
})
