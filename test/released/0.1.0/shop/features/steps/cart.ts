import type { DataTable } from '@cucumber/cucumber'
import { equal, Given, Then, When } from 'sumerish-gherkin/cucumber'

Given('Catalogue-in Product-en-is', function (table: DataTable) {
  for (const { name, price, stock } of table.hashes()) {
    this.shop.list({ name, cents: Math.round(Number(price) * 100), stock: Number(stock) })
  }
})

Then('Product-{string} Stock-{int}-is', function (name, stock) {
  return equal(this.shop.product(name).stock, stock)
})

When('Cart-me-go Item-{string}-add-do', function (item) {
  this.visit((shop) => shop.add(item))
})

When('Cart-me-ex Item-{string}-remove-do', function (item) {
  this.visit((shop) => shop.remove(item))
})

When('Coupon-{string}-apply-do', function (code) {
  this.visit((shop) => shop.applyCoupon(code))
})

Then('Cart-me Empty-is', function () {
  return equal(this.shop.cart, [])
})

Then('Cart-me Item-en-{int}-is', function (count) {
  return equal(this.shop.cart.length, count)
})

Then('Total-me-{float}-is', function (total) {
  return equal(this.shop.totalCents / 100, total)
})

Then('Error-is', function () {
  return this.error !== undefined
})

Then('Error-{string}-is', function (message) {
  return equal(this.error, message)
})
