// Names that a parser's function cannot have.
import { C_KEYWORDS } from "../../../text/c-keywords";

/** Keywords of C and C++, and the macros, types and objects of the compiler, the included headers and the engine. */
const IN_ANY_FILE = `${C_KEYWORDS}
abort abs alloca arc4random atoi clearenv div drand48 exit fcloseall free getchar getchar_unlocked getline getpt index
isascii linux lrand48 main malloc mrand48 printf puts rand random remove rename scanf select std stderr stdin stdout
strdupa strndupa system tmpfile tmpfile64 toascii unix va_arg va_copy va_end va_start be16toh be32toh be64toh htobe16
htobe32 htobe64 htole16 htole32 htole64 le16toh le32toh le64toh isalnum_l isalpha_l isascii_l isblank_l iscntrl_l
isdigit_l isgraph_l islower_l isprint_l ispunct_l isspace_l isupper_l isxdigit_l toascii_l

blkcnt64_t blkcnt_t blksize_t caddr_t clock_t clockid_t comparison_fn_t cookie_close_function_t cookie_io_functions_t
cookie_read_function_t cookie_seek_function_t cookie_write_function_t daddr_t dev_t div_t fd_mask fd_set fpos64_t fpos_t
fsblkcnt64_t fsblkcnt_t fsfilcnt64_t fsfilcnt_t fsid_t gid_t id_t ino64_t ino_t int16_t int32_t int64_t int8_t key_t
ldiv_t lldiv_t locale_t loff_t mode_t nlink_t off64_t off_t pid_t pthread_attr_t pthread_barrier_t pthread_barrierattr_t
pthread_cond_t pthread_condattr_t pthread_key_t pthread_mutex_t pthread_mutexattr_t pthread_once_t pthread_rwlock_t
pthread_rwlockattr_t pthread_spinlock_t pthread_t quad_t register_t sigset_t size_t ssize_t suseconds_t time_t timer_t
u_char u_int u_int16_t u_int32_t u_int64_t u_int8_t u_long u_quad_t u_short uid_t uint ulong useconds_t ushort va_list

BIG_ENDIAN BUFSIZ BYTE_ORDER EOF EXIT_FAILURE EXIT_SUCCESS FD_CLR FD_ISSET FD_SET FD_SETSIZE FD_ZERO FILE FILENAME_MAX
FOPEN_MAX LITTLE_ENDIAN L_ctermid L_cuserid L_tmpnam MB_CUR_MAX NFDBITS NULL PDP_ENDIAN P_tmpdir RAND_MAX RENAME_EXCHANGE
RENAME_NOREPLACE RENAME_WHITEOUT SEEK_CUR SEEK_DATA SEEK_END SEEK_HOLE SEEK_SET TMP_MAX WCONTINUED WEXITED WEXITSTATUS
WIFCONTINUED WIFEXITED WIFSIGNALED WIFSTOPPED WNOHANG WNOWAIT WSTOPPED WSTOPSIG WTERMSIG WUNTRACED

FIRST_COLUMN FIRST_LINE GET_INPUT INPUT_VALUE MISSING_FORMAT PARSER_STACK_OVERFLOW PCB PCONTEXT PERROR_CONTEXT
PRULE_CONTEXT REDUCTION_TOKEN_ERROR SYNTAX_ERROR TAB_SPACING TOKEN_NAMES UNEXPECTED_FORMAT UNNAMED_TOKEN
`;

/** The other functions of the included headers, by ISO C, POSIX and glibc. C++ can overload these. */
const IN_A_C_FILE = `
a64l aligned_alloc arc4random_buf arc4random_uniform at_quick_exit atexit atof atol atoll bcmp bcopy bsearch bzero calloc
clearerr clearerr_unlocked ctermid dprintf drand48_r ecvt ecvt_r erand48 erand48_r explicit_bzero fclose fcvt fcvt_r
fdopen feof feof_unlocked ferror ferror_unlocked fflush fflush_unlocked ffs ffsl ffsll fgetc fgetc_unlocked fgetpos fgets
fileno fileno_unlocked flockfile fmemopen fopen fprintf fputc fputc_unlocked fputs fread fread_unlocked freopen fscanf
fseek fseeko fsetpos ftell ftello ftrylockfile funlockfile fwrite fwrite_unlocked gcvt getc getc_unlocked getdelim getenv
getloadavg gets getsubopt getw initstate initstate_r isalnum isalpha isblank iscntrl isdigit isgraph islower isprint
ispunct isspace isupper isxdigit jrand48 jrand48_r l64a labs lcong48 lcong48_r ldiv llabs lldiv lrand48_r mblen mbstowcs
mbtowc memccpy memchr memcmp memcpy memmove memset mkdtemp mkstemp mkstemps mktemp mrand48_r nrand48 nrand48_r on_exit
open_memstream pclose perror popen posix_memalign pselect putc putc_unlocked putchar putchar_unlocked putenv putw qecvt
qecvt_r qfcvt qfcvt_r qgcvt qsort quick_exit rand_r random_r realloc reallocarray realpath renameat rewind rindex rpmatch
seed48 seed48_r setbuf setbuffer setenv setlinebuf setstate setstate_r setvbuf snprintf sprintf srand srand48 srand48_r
srandom srandom_r sscanf stpcpy stpncpy strcasecmp strcasecmp_l strcat strchr strcmp strcoll strcoll_l strcpy strcspn
strdup strerror strerror_l strerror_r strfromd strfromf strfroml strlen strncasecmp strncasecmp_l strncat strncmp strncpy
strndup strnlen strpbrk strrchr strsep strsignal strspn strstr strtod strtof strtok strtok_r strtol strtold strtoll strtoq
strtoul strtoull strtouq strxfrm strxfrm_l tempnam tmpnam tmpnam_r tolower tolower_l toupper toupper_l ungetc unsetenv
valloc vdprintf vfprintf vfscanf vprintf vscanf vsnprintf vsprintf vsscanf wcstombs wctomb
`;

const CPP_EXTENSIONS = [".cpp", ".cc", ".cxx", ".c++", ".CPP"];

export function isTaken(name: string, parserFile: string): boolean {
  const isIn = (list: string): boolean => list.includes(name) && list.replaceAll("\n", " ").includes(` ${name} `);
  return isIn(IN_ANY_FILE) || (isIn(IN_A_C_FILE) && !CPP_EXTENSIONS.some((end) => parserFile.endsWith(end)));
}
