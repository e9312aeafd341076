"""The page's own labels. Questions, checks and remedies come from the rules."""

from palier_solver.vocabulary import Text

_FRAME = {
    "tagline": Text("Rod ends, plain bearings and track rollers", "Embouts, rotules, bagues et galets"),
    "skip": Text("Skip to the results", "Aller aux résultats"),
    "select": Text("Select", "Choisir"),
    "catalogue": Text.same("Catalogue"),
    "audit": Text.same("Audit"),
    "language": Text("Language", "Langue"),
    "units": Text("Units", "Unités"),
    "metric": Text("metric", "métrique"),
    "inch": Text("inch", "pouces"),
    "refused": Text("Palier can't use this", "Palier ne peut pas traiter ceci"),
    "back": Text("Back to the shortlist", "Retour à la sélection"),
    "offline": Text(
        "The results could not be updated. Check that the server still runs, then try again.",
        "Les résultats n'ont pas pu être mis à jour. Vérifiez que le serveur tourne encore, puis réessayez.",
    ),
    "disclaimer": Text(
        "A pass holds for the duty, conditions and assumptions shown. The maker's current catalogue has the last word.",
        "Un verdict conforme vaut pour le cas, les conditions et les hypothèses affichés. "
        "Le catalogue en vigueur du fabricant fait foi.",
    ),
}
_QUESTIONS = {
    "example": Text("e.g. {example}", "ex. {example}"),
    "why": Text("Why do you ask?", "Pourquoi cette question ?"),
    "next": Text("Next", "Suivant"),
    "dont_know": Text("I don't know", "Je ne sais pas"),
    "cancel": Text("Cancel", "Annuler"),
    "or_assembly": Text("Or choose a whole assembly", "Ou choisir un ensemble complet"),
    "done": Text("No more questions", "Aucune autre question"),
    "done_note": Text(
        "You can still change an answer, or add a detail below.",
        "Vous pouvez encore modifier une réponse, ou ajouter une précision ci-dessous.",
    ),
    "review": Text("Go through the checklist again", "Revoir la liste des particularités"),
    "answers": Text("Your case", "Votre cas"),
    "not_known": Text("not known", "inconnu"),
    "change": Text("Change: {title}", "Modifier : {title}"),
    "remove": Text("Remove: {title}", "Retirer : {title}"),
    "readings_note": Text(
        "Your readings from diagrams hold for this part at this duty. Changing either drops them.",
        "Vos lectures de diagrammes valent pour cette pièce et ce cas. Modifier l'un ou l'autre les retire.",
    ),
    "add_detail": Text("Add a detail", "Ajouter une précision"),
    "add": Text("Add", "Ajouter"),
    "group_fact": Text("Duty and surroundings", "Service et environnement"),
    "group_wish": Text("Requirements", "Exigences"),
    "group_choice": Text("Design choices", "Choix de conception"),
    "group_note": Text("For the report", "Pour la note de justification"),
    "group_assembly": Text("Assembly", "Ensemble"),
    "save_case": Text("Download the case", "Télécharger le cas"),
    "open_case": Text("Open a case file", "Ouvrir un fichier de cas"),
    "open": Text("Open", "Ouvrir"),
    "start_over": Text("Start again", "Recommencer"),
    "share_note": Text(
        "The address holds the case: copy it to share it.", "L'adresse contient le cas : copiez-la pour le partager."
    ),
}
_SHORTLIST = {
    "welcome": Text("Describe the joint. Palier finds the part.", "Décrivez la liaison. Palier trouve la pièce."),
    "welcome_note": Text(
        "With each answer, {n} catalogue parts are checked by their makers' own methods. Skip what you don't know.",
        "À chaque réponse, {n} pièces de catalogue sont vérifiées selon les méthodes de leurs fabricants. "
        "Passez ce que vous ne savez pas.",
    ),
    "means_pass": Text(
        "Every check holds. You see the margin, the formula and the catalogue page.",
        "Toutes les vérifications sont satisfaites. Vous voyez la marge, la formule et la page du catalogue.",
    ),
    "means_open": Text(
        "Palier can't tell yet, and says what would settle it.",
        "Palier ne peut pas encore trancher, et dit ce qui le permettrait.",
    ),
    "means_fail": Text(
        "A check fails. When every part does, you are told what to change.",
        "Une vérification échoue. Si c'est le cas de toutes les pièces, Palier dit quoi changer.",
    ),
    "shortlist": Text("Shortlist", "Sélection"),
    "passing": Text("pass", "conforme{s}"),
    "undecided": Text("open", "indécise{s}"),
    "ruled_out": Text("ruled out", "écartée{s}"),
    "tentative": Text(
        "Preview, with the answer being entered. Next adds it to your case.",
        "Aperçu, avec la réponse en cours. Suivant l'ajoute à votre cas.",
    ),
    "see_list": Text("See the list", "Voir la liste"),
    "order": Text("Order", "Classement"),
    "part": Text("Part", "Pièce"),
    "maker": Text("Maker", "Fabricant"),
    "mass": Text("Mass", "Masse"),
    "life": Text("Life", "Durée"),
    "price": Text("Price", "Prix"),
    "least_margin": Text("Least margin", "Plus petite marge"),
    "verdict": Text.same("Verdict"),
    "to_settle": Text("Still to settle", "Reste à établir"),
    "best_only": Text("among the best assemblies found", "parmi les meilleurs ensembles trouvés"),
    "unbeaten": Text(
        "No other part beats it on mass, size and life together.",
        "Aucune pièce ne la bat à la fois en masse, taille et durée.",
    ),
    "corrected": Text("Has a corrected catalogue figure.", "Comporte une valeur de catalogue corrigée."),
    "bar_note": Text("The line on each bar is the limit.", "Le trait sur chaque barre marque la limite."),
    "tick": Text("Compare {part}", "Comparer {part}"),
    "compare": Text("Compare the ticked parts", "Comparer les pièces cochées"),
    "more": Text("Show more ({n} left)", "Afficher la suite (encore {n})"),
    "why_not": Text("Why not this part?", "Pourquoi pas cette pièce ?"),
    "find_part": Text("Have a part in mind?", "Vous avez une pièce en tête ?"),
    "any_name": Text("any maker's designation", "désignation, toute marque"),
    "check": Text("Check", "Vérifier"),
    "own_part": Text("The case names {part}: see its checks", "Le cas nomme {part} : voir ses vérifications"),
    "none_fits": Text("No part fits this case", "Aucune pièce ne convient à ce cas"),
    "no_assembly": Text("No assembly was found", "Aucun ensemble n'a été trouvé"),
    "none_passes": Text("No part passes yet", "Aucune pièce n'est encore conforme"),
    "conflicts": Text("What conflicts", "Ce qui est incompatible"),
    "advice": Text("What to change", "Que changer"),
    "apply": Text("Apply", "Appliquer"),
    "near_misses": Text("Nearest misses", "Pièces les plus proches"),
    "waiting": Text("The open parts wait for", "Les pièces indécises attendent"),
    "assumed": Text("Assumed", "Hypothèses"),
    "rejected": Text(
        "Parts ruled out, by the check that they fail", "Pièces écartées, par vérification non satisfaite"
    ),
    "statics": Text("Statics", "Statique"),
    "assembly": Text("Assembly", "Ensemble"),
    "stopped": Text(
        "The search stopped at its bound, so other assemblies may exist. Add a maker, a series or a size.",
        "La recherche a atteint sa limite : d'autres ensembles peuvent exister. Précisez fabricant, série ou taille.",
    ),
    "report": Text("Report (PDF)", "Justification (PDF)"),
    "report_on": Text("Report on {part} (PDF)", "Justification de {part} (PDF)"),
}
_PART = {
    "place": Text("Number {place} of {n} on the shortlist.", "Rang {place} sur {n} dans la sélection."),
    "left_out": Text("Why it is not on the shortlist", "Pourquoi elle n'est pas dans la sélection"),
    "in_assembly": Text(
        "This case is an assembly. To have this part checked, name it for one of the places under “Add a detail”.",
        "Ce cas est un ensemble. Pour vérifier cette pièce, donnez-lui une place dans « Ajouter une précision ».",
    ),
    "did_you_mean": Text("Try", "Essayer"),
    "method": Text("Method", "Méthode"),
    "sketch": Text("Dimensioned sketch", "Croquis coté"),
    "sketch_note": Text(
        "The figures are the catalogue's; the shape is simplified.",
        "Les cotes sont celles du catalogue ; la forme est simplifiée.",
    ),
    "no_sketch": Text(
        "The catalogue gives too few dimensions for a sketch.", "Le catalogue donne trop peu de cotes pour un croquis."
    ),
    "results": Text("Results", "Résultats"),
    "checks": Text("Checks", "Vérifications"),
    "other_checks": Text("Other checks that pass: {n}", "Autres vérifications satisfaites : {n}"),
    "give": Text("Give: {title}", "Renseigner : {title}"),
    "conditions": Text.same("Conditions"),
    "headroom": Text("Headroom, all else the same", "Réserve, toutes choses égales"),
    "warnings": Text("Warnings", "Avertissements"),
    "care": Text("Fitting and care", "Montage et entretien"),
    "workings": Text("Calculation", "Calcul"),
    "metric_numbers": Text(
        "The numbers put into a formula are metric, as in the catalogue.",
        "Les valeurs portées dans une formule sont métriques, comme au catalogue.",
    ),
    "graph": Text("Reason graph of the governing check", "Graphe des raisons de la vérification déterminante"),
    "whole_graph": Text("Reason graph of all checks", "Graphe des raisons de toutes les vérifications"),
    "full_size": Text("Full size", "Taille réelle"),
    "figures": Text("Catalogue figures", "Valeurs du catalogue"),
    "printed_as": Text("The catalogue has {printed}.", "Le catalogue indique {printed}."),
    "interchangeable": Text(
        "Interchangeable, with their own ratings", "Interchangeables, avec leurs propres charges de base"
    ),
    "on_request": Text("made on request", "fabriquée sur demande"),
    "comparison": Text("Comparison", "Comparaison"),
    "same_rows": Text("The same for all: {n} rows", "Identique pour toutes : {n} lignes"),
}
_LISTS = {
    "designation": Text("Designation", "Désignation"),
    "family": Text("Family", "Famille"),
    "thread": Text("Thread", "Filetage"),
    "any": Text("any", "indifférent"),
    "search": Text("Search", "Chercher"),
    "found": Text("Parts: {n}", "Pièces : {n}"),
    "look_up": Text(
        "Look up “{name}” among other makers' names", "Chercher « {name} » parmi les noms d'autres fabricants"
    ),
    "source": Text.same("Source"),
    "audit_title": Text("Audit a parts list", "Auditer une nomenclature"),
    "audit_note": Text(
        "Palier finds each bearing from its name, checks it against the duty on its row, and lists what else would "
        "fit. The file is not kept.",
        "Palier identifie chaque palier par son nom, le vérifie pour le cas de sa ligne et indique ce qui pourrait le "
        "remplacer. Le fichier n'est pas conservé.",
    ),
    "list_file": Text("Parts list (.xlsx, .xls, .ods, .csv)", "Nomenclature (.xlsx, .xls, .ods, .csv)"),
    "column": Text("Columns", "Colonnes"),
    "ignore": Text("Ignore", "Ignorer"),
    "sheet": Text("Sheet", "Feuille"),
    "all_sheets": Text("all", "toutes"),
    "share": Text("Take my case as the duty of every row", "Prendre mon cas pour toutes les lignes"),
    "run_audit": Text("Audit", "Auditer"),
    "blank_list": Text("Download a blank list", "Télécharger une liste vierge"),
    "download": Text("Download", "Télécharger"),
    "row": Text("Row", "Ligne"),
    "as_written": Text("As written", "Texte"),
    "findings": Text("Findings", "Constats"),
    "replacement": Text("Passes in its place", "Convient à sa place"),
    "columns_read": Text("Columns read", "Colonnes lues"),
    "most_urgent": Text(
        "These are the {n} rows that most need attention. The download has them all.",
        "Voici les {n} lignes qui demandent le plus d'attention. Le téléchargement les contient toutes.",
    ),
}

LABELS = _FRAME | _QUESTIONS | _SHORTLIST | _PART | _LISTS
