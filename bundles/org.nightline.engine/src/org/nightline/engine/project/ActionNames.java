package org.nightline.engine.project;

import static org.nightline.core.text.Message.verbatim;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nightline.core.Action;
import org.nightline.core.language.Language;
import org.nightline.core.savings.ActionKinds;
import org.nightline.core.text.Message;
import org.nightline.engine.language.Languages;

/**
 * Recognises the kind and the status of an action from the words that a user typed or imported.
 *
 * @param titles of the installed remedies, by their ids
 * @param languages in which a title may have been copied from a report
 */
public record ActionNames(Map<String, Message> titles, Supplier<List<Language>> languages) {
    /** The translations are read once, and only when a name is not known without them. */
    private static final class Installed {
        static final List<Language> ALL = Languages.installed().usable();
    }

    public ActionNames(Map<String, Message> titles) {
        this(titles, () -> Installed.ALL);
    }

    private static final String SURVEY =
            "(active )?leak(age)? (detection|surveys?|repairs?|control)( (and )?repairs?)?|alc|surveys?|repairs?|find and fix"
                    + "|(deteccion|busqueda|reparacion|control activo)( y reparacion)? de fugas"
                    + "|(deteccao|pesquisa|reparo|controle ativo)( e reparo)? de vazamentos"
                    + "|(recherche|detection|reparation)( active)?( et reparation)? des? fuites";
    private static final String PRV =
            "((new|install|fit)( a)? )?(prv|pressure reducing valve( prv)?)( installation)?|fit a valve|pressure (management|reduction)"
                    + "|vrp|valvula redu[ct]+ora de pres(ion|sao)( vrp)?|gestion de (la )?pres(ion|sion)|gestao de pressao|reducteur de pression";
    private static final Map<Action.Status, String> STATUSES = Map.of(
            Action.Status.APPROVED,
                    "approved|planned|not started|aprobad[ao]|aprovad[ao]|approuvee?|previst[ao]|prevue?",
            Action.Status.IN_PROGRESS, "in ?progress|started|ongoing|en curso|em andamento|en cours",
            Action.Status.DONE, "done|finished|completed?|terminad[ao]|finalizad[ao]|concluid[ao]|terminee?",
            Action.Status.DROPPED, "dropped|cancell?ed|abandoned|cancelad[ao]|descartad[ao]|abandonnee?|annulee?");

    /** Gives an action the kind that the text names. Work of an unknown kind keeps only its title. */
    public Action named(Action action, String text) {
        List<Optional<String>> parts = remedy(text).isPresent()
                ? List.of(remedy(text))
                : Stream.of(text.split("\\+|, and ")).map(this::remedy).toList();
        List<String> remedies = parts.stream().allMatch(Optional::isPresent)
                ? parts.stream().flatMap(Optional::stream).distinct().toList()
                : List.of();
        return action.withKind(remedies, Actions.titleOf(remedies, titles).orElse(verbatim(text.strip())));
    }

    private Optional<String> remedy(String text) {
        String words = plain(text);
        return titles.entrySet().stream()
                .filter(entry -> Stream.of(
                                entry.getKey(),
                                entry.getValue().english(),
                                entry.getValue().text(),
                                entry.getValue().code())
                        .map(ActionNames::plain)
                        .anyMatch(words::equals))
                .map(Map.Entry::getKey)
                .findFirst()
                .or(() -> Optional.of(ActionKinds.SURVEY).filter(id -> words.matches(SURVEY)))
                .or(() -> Optional.of(ActionKinds.ANY_PRV).filter(id -> words.matches(PRV)))
                .or(() -> titles.entrySet().stream()
                        .filter(entry -> languages.get().stream()
                                .anyMatch(language -> words.equals(plain(language.call(entry.getValue()::text)))))
                        .map(Map.Entry::getKey)
                        .findFirst());
    }

    public static Optional<Action.Status> status(String text) {
        String words = plain(text);
        return Stream.of(Action.Status.values())
                .filter(status -> words.matches(STATUSES.get(status)))
                .findFirst();
    }

    /** Returns the words in lower case, without accents or punctuation. */
    public static String plain(String text) {
        return Normalizer.normalize(text.replace("&", " and "), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }
}
