Feature: Reading a suite in English
  A tester who has never seen Sumerish can read every step.

  Scenario Outline: Explaining <step>
    When Command-"sumerish explain <step>"-run-do
    Then Output-in Text-"<reading>"-is

    Examples:
      | step                    | reading                    |
      | Cart-me Empty-no-is     | My cart is not empty.      |
      | Box-in Child-en-2-is    | There are 2 children       |
      | [2s]: Receipt-send-will | the receipt will be sent.  |

  Scenario: A scenario that checks nothing is the first thing to fix
    Given Scenario-is
      """
      When the Login-do
      """
    When Command-"sumerish review"-run-do
    Then Output-in Text-"1. Scenarios without a Then: 1"-is
