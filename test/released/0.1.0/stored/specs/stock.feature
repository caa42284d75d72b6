@stock
Fonctionnalité: Stock
  Half of it is in Sumerish.

  Contexte:
    Soit je suis connecté

  Scénario: Counting
    Quand the Sku-"A1"-add-do
      | colour | teal |
    Alors Sku-en-is-1
    Et Sku-en-2-no-is
    # sumerish-disable-next-line keyword-role -- it only logs
    Et Log-write-do
    Et Shelf-empty-is

  Plan du scénario: Restocking
    Quand Sku-<name>-add-do
    Alors je vois <name>

    Exemples:
      | name      |
      | "A2"      |
      | red apple |
