package org.nightline.tests;

import com.ibm.icu.text.MessagePattern;
import java.util.BitSet;
import java.util.Locale;
import org.nightline.core.language.Language;

/** A language that writes every letter of a message in Cyrillic, so that any English which is left stands out. */
public final class PseudoLanguage {
    public static final Language LANGUAGE = new Language(Locale.of("ru"), PseudoLanguage::translate);

    private PseudoLanguage() {}

    private static String translate(String english) {
        BitSet syntax = syntaxOf(english);
        char[] text = english.toCharArray();
        for (int i = syntax.nextClearBit(0); i < text.length; i = syntax.nextClearBit(i + 1)) {
            if (text[i] >= 'a' && text[i] <= 'z') {
                text[i] += 'а' - 'a';
            } else if (text[i] >= 'A' && text[i] <= 'Z') {
                text[i] += 'А' - 'A';
            }
        }
        return new String(text);
    }

    /** Returns the places of names and keywords, which a translation keeps. */
    private static BitSet syntaxOf(String english) {
        var syntax = new BitSet();
        MessagePattern pattern;
        try {
            pattern = new MessagePattern(english);
        } catch (IllegalArgumentException paragraphWithBraces) {
            return syntax;
        }
        int depth = 0;
        for (int i = 0; i + 1 < pattern.countParts(); i++) {
            depth += switch (pattern.getPartType(i)) {
                case ARG_START, MSG_LIMIT -> 1;
                case ARG_LIMIT, MSG_START -> -1;
                default -> 0;
            };
            if (depth == 0) {
                syntax.set(pattern.getPatternIndex(i), pattern.getPatternIndex(i + 1));
            }
        }
        return syntax;
    }
}
