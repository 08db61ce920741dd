package dev.patois.source;

/**
 * Joins a letter and the combining marks after it, as Unicode's form NFC does for Latin, Greek,
 * Cyrillic and kana. A browser's Java has no {@code java.text.Normalizer}.
 */
public final class Accents {
  private static final int FIRST_MARK = 0x300;

  private Accents() {}

  public static boolean isMark(int character) {
    return character >= FIRST_MARK && Character.getType(character) == Character.NON_SPACING_MARK;
  }

  /** The letter with this mark on it, or the letter itself if Unicode has no such character. */
  public static int joined(int letter, int mark) {
    String pairs = pairs(mark);
    for (int i = 0; i < pairs.length(); i += 2) {
      if (pairs.charAt(i) == letter) {
        return pairs.charAt(i + 1);
      }
    }
    return letter;
  }

  /** A name in the one spelling that both ways of typing its accents share. */
  public static String composed(String name) {
    for (int i = 1; i < name.length(); i++) {
      if (isMark(name.charAt(i))) {
        return composed(name, i);
      }
    }
    return name;
  }

  private static String composed(String name, int firstMark) {
    StringBuilder text = new StringBuilder(name.substring(0, firstMark));
    for (char next : name.substring(firstMark).toCharArray()) {
      int last = text.length() - 1;
      int joined = joined(text.charAt(last), next);
      if (joined == text.charAt(last)) {
        text.append(next);
      } else {
        text.setCharAt(last, (char) joined);
      }
    }
    return text.toString();
  }

  /** Each letter that takes a mark, followed by the two as one character. */
  private static String pairs(int mark) {
    return switch (mark) {
      case 0x0300 ->
          "AÀEÈIÌOÒUÙaàeèiìoòuùÜǛüǜNǸnǹЕЀИЍеѐиѝĒḔēḕŌṐōṑWẀwẁÂẦâầĂẰăằÊỀêềÔỒôồƠỜơờƯỪưừ"
              + "YỲyỳἀἂἁἃἈἊἉἋἐἒἑἓἘἚἙἛἠἢἡἣἨἪἩἫἰἲἱἳἸἺἹἻὀὂὁὃὈὊὉὋὐὒὑὓὙὛὠὢὡὣὨὪὩὫαὰεὲηὴιὶοὸυὺωὼ"
              + "ΑᾺΕῈΗῊϊῒΙῚϋῢΥῪΟῸΩῺ";
      case 0x0301 ->
          "AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzźÜǗüǘGǴgǵÅǺåǻÆǼæǽØǾøǿΑΆΕΈ"
              + "ΗΉΙΊΟΌΥΎΩΏϊΐαάεέηήιίϋΰοόυύωώϒϓГЃКЌгѓкќÇḈçḉĒḖēḗÏḮïḯKḰkḱMḾmḿÕṌõṍŌṒōṓPṔpṕŨṸ"
              + "ũṹWẂwẃÂẤâấĂẮăắÊẾêếÔỐôốƠỚơớƯỨưứἀἄἁἅἈἌἉἍἐἔἑἕἘἜἙἝἠἤἡἥἨἬἩἭἰἴἱἵἸἼἹἽὀὄὁὅὈὌὉὍὐὔ"
              + "ὑὕὙὝὠὤὡὥὨὬὩὭ";
      case 0x0302 -> "AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷZẐzẑẠẬạậẸỆẹệỌỘọộ";
      case 0x0303 -> "AÃNÑOÕaãnñoõIĨiĩUŨuũVṼvṽÂẪâẫĂẴăẵEẼeẽÊỄêễÔỖôỗƠỠơỡƯỮưữYỸyỹ";
      case 0x0304 ->
          "AĀaāEĒeēIĪiīOŌoōUŪuūÜǕüǖÄǞäǟȦǠȧǡÆǢæǣǪǬǫǭÖȪöȫÕȬõȭȮȰȯȱYȲyȳИӢиӣУӮуӯGḠgḡḶḸḷḹ"
              + "ṚṜṛṝαᾱΑᾹιῑΙῙυῡΥῩ";
      case 0x0306 -> "AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭУЎИЙийуўЖӁжӂАӐаӑЕӖеӗȨḜȩḝẠẶạặαᾰΑᾸιῐΙῘυῠΥῨ";
      case 0x0307 ->
          "CĊcċEĖeėGĠgġIİZŻzżAȦaȧOȮoȯBḂbḃDḊdḋFḞfḟHḢhḣMṀmṁNṄnṅPṖpṗRṘrṙSṠsṡŚṤśṥŠṦšṧṢṨ"
              + "ṣṩTṪtṫWẆwẇXẊxẋYẎyẏſẛ";
      case 0x0308 ->
          "AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋϒϔЕЁІЇеёіїАӒаӓӘӚәӛЖӜжӝЗӞзӟИӤиӥОӦоӧӨӪөӫЭӬ"
              + "эӭУӰуӱЧӴчӵЫӸыӹHḦhḧÕṎõṏŪṺūṻWẄwẅXẌxẍtẗ";
      case 0x0309 -> "AẢaảÂẨâẩĂẲăẳEẺeẻÊỂêểIỈiỉOỎoỏÔỔôổƠỞơởUỦuủƯỬưửYỶyỷ";
      case 0x030A -> "AÅaåUŮuůwẘyẙ";
      case 0x030B -> "OŐoőUŰuűУӲуӳ";
      case 0x030C ->
          "CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzžAǍaǎIǏiǐOǑoǒUǓuǔÜǙüǚGǦgǧKǨkǩƷǮʒǯjǰHȞ" + "hȟ";
      case 0x030F -> "AȀaȁEȄeȅIȈiȉOȌoȍRȐrȑUȔuȕѴѶѵѷ";
      case 0x0311 -> "AȂaȃEȆeȇIȊiȋOȎoȏRȒrȓUȖuȗ";
      case 0x0313 -> "αἀΑἈεἐΕἘηἠΗἨιἰΙἸοὀΟὈυὐωὠΩὨρῤ";
      case 0x0314 -> "αἁΑἉεἑΕἙηἡΗἩιἱΙἹοὁΟὉυὑΥὙωὡΩὩρῥΡῬ";
      case 0x031B -> "OƠoơUƯuư";
      case 0x0323 ->
          "BḄbḅDḌdḍHḤhḥKḲkḳLḶlḷMṂmṃNṆnṇRṚrṛSṢsṣTṬtṭVṾvṿWẈwẉZẒzẓAẠaạEẸeẹIỊiịOỌoọƠỢơợ"
              + "UỤuụƯỰưựYỴyỵ";
      case 0x0324 -> "UṲuṳ";
      case 0x0325 -> "AḀaḁ";
      case 0x0326 -> "SȘsșTȚtț";
      case 0x0327 -> "CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţEȨeȩDḐdḑHḨhḩ";
      case 0x0328 -> "AĄaąEĘeęIĮiįUŲuųOǪoǫ";
      case 0x032D -> "DḒdḓEḘeḙLḼlḽNṊnṋTṰtṱUṶuṷ";
      case 0x032E -> "HḪhḫ";
      case 0x0330 -> "EḚeḛIḬiḭUṴuṵ";
      case 0x0331 -> "BḆbḇDḎdḏKḴkḵLḺlḻNṈnṉRṞrṟTṮtṯZẔzẕhẖ";
      case 0x0342 -> "ἀἆἁἇἈἎἉἏἠἦἡἧἨἮἩἯἰἶἱἷἸἾἹἿὐὖὑὗὙὟὠὦὡὧὨὮὩὯαᾶηῆιῖϊῗυῦϋῧωῶ";
      case 0x0345 ->
          "ἀᾀἁᾁἂᾂἃᾃἄᾄἅᾅἆᾆἇᾇἈᾈἉᾉἊᾊἋᾋἌᾌἍᾍἎᾎἏᾏἠᾐἡᾑἢᾒἣᾓἤᾔἥᾕἦᾖἧᾗἨᾘἩᾙἪᾚἫᾛἬᾜἭᾝἮᾞἯᾟὠᾠὡᾡὢᾢὣᾣ"
              + "ὤᾤὥᾥὦᾦὧᾧὨᾨὩᾩὪᾪὫᾫὬᾬὭᾭὮᾮὯᾯὰᾲαᾳάᾴᾶᾷΑᾼὴῂηῃήῄῆῇΗῌὼῲωῳώῴῶῷΩῼ";
      case 0x3099 ->
          "かがきぎくぐけげこごさざしじすずせぜそぞただちぢつづてでとどはばひびふぶへべほぼうゔゝゞカガキギクグケゲコゴサザシジスズセゼソゾタダチヂツヅテデ"
              + "トドハバヒビフブヘベホボウヴワヷヰヸヱヹヲヺヽヾ";
      case 0x309A -> "はぱひぴふぷへぺほぽハパヒピフプヘペホポ";
      default -> "";
    };
  }
}
