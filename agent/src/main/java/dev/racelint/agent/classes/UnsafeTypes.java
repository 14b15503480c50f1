package dev.racelint.agent.classes;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The JDK's classes that are not thread-safe, and what their methods do to them. */
public final class UnsafeTypes {
  private static final Set<String> CLASSES =
      names(
          "java/util/",
          "ArrayList LinkedList ArrayDeque PriorityQueue HashMap LinkedHashMap TreeMap EnumMap"
              + " IdentityHashMap WeakHashMap TreeSet RegularEnumSet JumboEnumSet BitSet"
              + " GregorianCalendar StringJoiner SplittableRandom Scanner Formatter regex/Matcher"
              + " zip/CRC32 zip/Adler32",
          "java/text/",
          "SimpleDateFormat DecimalFormat MessageFormat",
          "java/",
          "lang/StringBuilder security/MessageDigest security/MessageDigest$Delegate"
              + " security/MessageDigest$Delegate$CloneableDelegate",
          "javax/crypto/",
          "Cipher Mac");

  /** Static types through which a call may reach such an object, or a view of one. */
  private static final Set<String> SUPERTYPES =
      names(
          "java/util/",
          "Collection List Set SortedSet NavigableSet Queue Deque Map SortedMap NavigableMap"
              + " SequencedCollection SequencedSet SequencedMap Iterator ListIterator HashSet"
              + " LinkedHashSet EnumSet AbstractCollection AbstractList AbstractSet AbstractMap"
              + " AbstractQueue Calendar zip/Checksum",
          "java/text/",
          "Format DateFormat NumberFormat",
          "java/lang/",
          "Iterable Appendable");

  /** Methods that change the object. For the formats, so do {@code format} and {@code parse}. */
  private static final Set<String> WRITES =
      names(
          "",
          "add addAll addFirst addLast remove removeAll removeIf removeFirst removeLast retainAll"
              + " removeFirstOccurrence removeLastOccurrence clear set replaceAll sort offer"
              + " offerFirst offerLast poll pollFirst pollLast push pop put putAll putIfAbsent"
              + " putFirst putLast compute computeIfAbsent computeIfPresent merge replace"
              + " pollFirstEntry pollLastEntry flip and or xor andNot append appendCodePoint insert"
              + " delete deleteCharAt reverse setLength setCharAt repeat format parse parseObject"
              + " applyPattern setTimeZone setLenient setTime setTimeInMillis roll update digest"
              + " reset doFinal init find matches lookingAt replaceFirst nextInt nextLong"
              + " nextDouble nextBoolean nextLine split setMaximumFractionDigits"
              + " setMinimumFractionDigits setGroupingUsed setRoundingMode");

  private static final Set<String> READS =
      names(
          "",
          "get getOrDefault getFirst getLast contains containsAll containsKey containsValue size"
              + " isEmpty indexOf lastIndexOf peek peekFirst peekLast element first last firstKey"
              + " lastKey firstEntry lastEntry floor ceiling higher lower floorKey ceilingKey"
              + " higherKey lowerKey floorEntry ceilingEntry higherEntry lowerEntry toArray forEach"
              + " iterator listIterator descendingIterator stream parallelStream next hasNext"
              + " previous hasPrevious forEachRemaining toString length charAt substring cardinality"
              + " nextSetBit nextClearBit getTime getTimeInMillis group start end getValue");

  /** Methods that a synchronized wrapper runs without its lock. */
  private static final Set<String> TRAVERSALS =
      names("", "iterator listIterator stream parallelStream");

  private UnsafeTypes() {}

  /** Takes pairs of a prefix and the names that follow it. */
  private static Set<String> names(String... groups) {
    Set<String> names = new HashSet<>();
    for (int i = 0; i < groups.length; i += 2) {
      for (String name : groups[i + 1].split(" ", -1)) {
        names.add(groups[i] + name);
      }
    }
    return names;
  }

  public static boolean isUnsafe(String className) {
    return CLASSES.contains(className);
  }

  public static boolean mayBeUnsafe(String staticType) {
    return CLASSES.contains(staticType) || SUPERTYPES.contains(staticType);
  }

  public static boolean isOperation(String method) {
    return WRITES.contains(method) || READS.contains(method);
  }

  public static boolean writes(String method) {
    return WRITES.contains(method);
  }

  public static boolean isTraversal(String method) {
    return TRAVERSALS.contains(method);
  }

  /** The field through which a view, iterator or wrapper reaches what it stands for. */
  public static @Nullable String delegateField(String className) {
    if (!className.startsWith("java/util/") || className.indexOf('/', 10) >= 0) {
      return null;
    }
    return switch (className.substring(10)) {
      case "HashSet" -> "map";
      case "ArrayList$SubList", "AbstractList$SubList" -> "root";
      case "TreeMap$KeySet",
          "TreeMap$NavigableSubMap",
          "Collections$SetFromMap",
          "Collections$UnmodifiableMap",
          "Collections$SynchronizedMap" ->
          "m";
      case "Collections$UnmodifiableCollection", "Collections$SynchronizedCollection" -> "c";
      case "Collections$UnmodifiableCollection$1" -> "i";
      default -> className.indexOf('$') >= 0 ? "this$0" : null;
    };
  }
}
