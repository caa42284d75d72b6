Fonctionnalité: Old
  Scénario: Ignored
    Soit rien ne va
