Feature: Monthly reports
  A report is built in the background, so a client orders it and comes back for it.

  Background:
    Given Month-"2026-03"-in Sale-en-is
      | amount |
      | 120    |
      | 80.5   |

  Scenario: A report is ready a moment after it is ordered
    Given Report-"2026-03" Ready-no-is
    When Report-"2026-03"-order-do
    Then [3s]: Report-"2026-03" Ready-will
    When Report-"2026-03"-view-pl-q?
    Then Report Total-200.5-is

  Scenario: A report counts only its own month
    When Report-"2026-04"-order-do
    Then Report-"2026-04" Ready-will
    When Report-"2026-04"-view-q
    Then Report Total-0-is

  Scenario: A cancelled report is never built
    Given Report-"2026-03"-order-do
    When Report-"2026-03"-cancel-do
    Then [600ms]: Report-"2026-03" Ready-no-will
