package mailcode;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the locale for a region such as US, de_DE or de-DE. An unknown one is US. */
final class Regions {
  // Each language is followed by the countries where it is the most likely one, according to the Unicode CLDR 48.
  // The JDK has this data, but no way to ask for it.
  private static final String LIKELY_LANGUAGES =
      "af NA ak GH am ET ar AE BH DZ EG EH IQ JO KM KW LB LY MA MR OM PS QA SA SD SS SY TD TN YE az AZ bg BG bm "
      + "ML bn BD bs BA ca AD cs CZ da DK de AT CH DE LI dz BT el CY GR en AC AG AI AQ AU BB BM BS BW BZ CA CK CP "
      + "CQ CX DG DM EU FJ FK FM GB GD GG GI GM GS GU GY HM IE IM IO JE JM KI KN KY LC LR MH MP MS MW NF NG NR NU "
      + "NZ PN SB SG SH SL SX SZ TA TC TT UM US VC VG VI ZA ZM es AR BO CL CO CR CU DO EA EC ES GQ GT HN IC MX NI "
      + "PA PE PR SV UY VE et EE fa AF IR fi FI fil PH fo FO fr BF BJ BL CD CG CI CM DJ FR GA GF GN GP LU MC MF "
      + "MQ MU NC PF PM RE SC TF TG WF YT ha NE he IL hi IN hr HR hu HU hy AM id ID is IS it IT SM VA ja JP ka GE "
      + "kl GL km KH ko KP KR ky KG lo LA lt LT lv LV mg MG mk MK mn MN ms BN CC MY mt MT my MM nb NO SJ ne NP nl "
      + "AW BE NL SR no BV pl PL pt AO BR CV GW MZ PT ST TL rn BI ro MD RO ru BY KZ RU rw RW sg CF si LK sk SK sl "
      + "SI sn ZW so SO sq AL XK sr ME RS st LS sv AX SE sw KE TZ UG tg TJ th TH ti ER tk TM to TO tr TR uk UA ur "
      + "PK uz UZ vi VN wo SN zh CN HK MO TW ";

  private static final Pattern REGION = Pattern.compile("(?i)(?:([a-z]{2,3})[_-])?([a-z]{2})");
  private static final Set<String> COUNTRIES = Set.of(Locale.getISOCountries());
  private static final Map<String, String> LANGUAGE_OF_COUNTRY = new HashMap<>();
  private static final Set<String> KNOWN_LANGUAGES =
      Arrays.stream(Locale.getAvailableLocales()).map(Locale::getLanguage).collect(Collectors.toSet());

  static {
    String language = null;
    for (String word : LIKELY_LANGUAGES.split(" ")) {
      if (Character.isLowerCase(word.charAt(0))) language = word;
      else LANGUAGE_OF_COUNTRY.put(word, language);
    }
  }

  private Regions() {}

  static Locale locale(String region) {
    Matcher parts = REGION.matcher(region);
    if (!parts.matches()) return Locale.US;
    String country = parts.group(2).toUpperCase(Locale.ROOT).replace("UK", "GB");
    if (!LANGUAGE_OF_COUNTRY.containsKey(country) && !COUNTRIES.contains(country)) return Locale.US;

    String language = parts.group(1) != null ? parts.group(1) : LANGUAGE_OF_COUNTRY.getOrDefault(country, "en");
    Locale locale = Locale.forLanguageTag(language + "-" + country);
    return KNOWN_LANGUAGES.contains(locale.getLanguage()) ? locale : Locale.US;
  }
}
