#include "document/markup/latex_vocabulary.h"

#include "document/vocabulary.h"

namespace emend::document {

TexCommand tex_command_named(std::string_view name) {
  using enum TexCommand;
  static const Vocabulary<TexCommand> commands{
      {kProse,
       "title subtitle author date thanks institute dedication keywords part chapter section "
       "subsection subsubsection"
       " paragraph subparagraph caption item footnote frametitle"},
      {kStyle,
       "emph textbf textit textsc textsl textsf textrm textup textmd underline uline mbox "
       "lettrine"},
      {kSkipOne,
       "label input include includeonly subfile includegraphics includepdf includesvg graphicspath "
       "bibliography bibliographystyle"
       " addbibresource bibitem url nolinkurl path href hyperlink hypertarget texttt code file "
       "email doi color textcolor colorbox"
       " pagecolor rowcolor cellcolor hspace vspace pagestyle thispagestyle pagenumbering "
       "stepcounter refstepcounter newcounter"
       " newlength value arabic roman Roman alph Alph index glossary Sexpr SweaveOpts SweaveInput "
       "ac acp acs acl acsp aclp acfp acfi acused iac Iac Ac Acp Acl Acf Aclp acro acrodef "
       "DeclareAcronym longnewglossaryentry DocumentMetadata"
       " acf ensuremath si unit num ang ce cline cmidrule lstinputlisting verbatiminput lstset "
       "hypersetup tikzset pgfplotsset tikz"
       " geometry captionsetup setlist usetikzlibrary usetheme usecolortheme theoremstyle "
       "newtheorem parbox raisebox scalebox"
       " rotatebox captionof hyphenation fontfamily fontseries fontshape fontencoding setmainfont "
       "setsansfont setmonofont"
       " addtocontents newglossaryentry printglossary lstinline mintinline mint documentclass "
       "usepackage RequirePackage"},
      {kSkipTwo,
       "PassOptionsToPackage PassOptionsToClass multicolumn multirow resizebox fcolorbox "
       "addcontentsline newacronym newabbreviation SI qty import "
       "subimport inputminted rule fontsize"
       " crefrange Crefrange"},
      {kSkipAll,
       "newcommand renewcommand providecommand newenvironment renewenvironment "
       "DeclareRobustCommand DeclareMathOperator"
       " NewDocumentCommand RenewDocumentCommand NewDocumentEnvironment newcolumntype setlength "
       "addtolength setcounter"
       " addtocounter numberwithin counterwithin definecolor colorlet titleformat titlespacing "
       "setbeamertemplate"
       " setbeamercolor setbeamerfont lstdefinestyle lstdefinelanguage SIrange qtyrange "
       "printbibliography"},
      {kVerbatim, "verb Verb"},
      {kDefinition, "def gdef edef xdef"},
      {kDimension, "vskip hskip kern vrule hrule"},
  };
  const TexCommand known = commands.find(name);
  if (known != kOther) return known;
  // The commands of the glossaries packages take a key, as in \glsxtrshort{key} and \Acrlong{key}.
  if (starts_with_folded(name, "gls") ||
      name.substr(std::min<size_t>(name.size(), 1)).starts_with("gls") ||
      starts_with_folded(name, "acrshort") || starts_with_folded(name, "acrlong") ||
      starts_with_folded(name, "acrfull")) {
    return kSkipOne;
  }
  if (contains(name, "cite") || contains(name, "Cite")) return kCitation;
  return name.ends_with("ref") && name != "hyperref" ? kSkipOne : kOther;
}

TexEnvironment tex_environment_named(std::string_view name) {
  using enum TexEnvironment;
  static const Vocabulary<TexEnvironment> environments{
      {kArguments,
       "tabular tabularx tabulary longtable tabu tblr supertabular minipage figure table "
       "wrapfigure wraptable subfigure"
       " subtable sidewaystable multicols thebibliography list column columns adjustbox spacing "
       "algorithm"},
      {kMaths,
       "equation align alignat flalign gather multline eqnarray displaymath math split array cases "
       "IEEEeqnarray dmath tikzcd"},
      {kVerbatim,
       "Highlighting verbatim Verbatim BVerbatim alltt lstlisting minted comment filecontents "
       "tikzpicture "
       "pgfpicture picture pspicture"
       " circuitikz algorithmic luacode pycode macrocode code spec Sinput Soutput Scode"},
  };
  if (name.ends_with('*')) name.remove_suffix(1);
  return environments.find(name);
}

BlockKind tex_block_kind(std::string_view environment) {
  static const Vocabulary<BlockKind> kinds{
      {BlockKind::kListItem,
       "itemize enumerate description compactitem compactenum list thebibliography acronym"},
      {BlockKind::kCell, "tabular tabularx tabulary longtable tabu tblr supertabular tabbing"},
      {BlockKind::kFragment,
       "figure table subfigure subtable wrapfigure center titlepage algorithm frame verse"},
  };
  return kinds.find(environment.substr(0, environment.find('*')), BlockKind::kParagraph);
}

char32_t tex_accent(std::string_view command) {
  constexpr std::string_view kCommands = "`'^~=u.\"rHvdckb";
  constexpr std::u32string_view kMarks =
      U"\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0327\u0328\u0331";
  const size_t index = command.size() == 1 ? kCommands.find(command[0]) : kNowhere;
  return index == kNowhere ? 0 : kMarks[index];
}

std::string_view tex_letter(std::string_view command) {
  constexpr size_t kLongestCommand = 2;
  if (command.size() > kLongestCommand) return {};
  return listed_value(command,
                      " ss=ß SS=SS ae=æ AE=Æ oe=œ OE=Œ aa=å AA=Å o=ø O=Ø l=ł L=Ł i=ı j=ȷ dj=đ DJ=Đ "
                      "dh=ð DH=Ð th=þ TH=Þ ng=ŋ NG=Ŋ ");
}

std::string_view tex_language_tag(std::string_view name) {
  return listed_value(name,
                      " english=en american=en-US USenglish=en-US british=en-GB UKenglish=en-GB "
                      "canadian=en-CA australian=en-AU german=de"
                      " ngerman=de germanb=de austrian=de-AT naustrian=de-AT swissgerman=de-CH "
                      "nswissgerman=de-CH french=fr frenchb=fr francais=fr"
                      " spanish=es catalan=ca galician=gl basque=eu portuguese=pt portuges=pt "
                      "brazil=pt-BR brazilian=pt-BR italian=it latin=la"
                      " romanian=ro dutch=nl afrikaans=af danish=da swedish=sv norsk=nb "
                      "norwegian=nb nynorsk=nn icelandic=is finnish=fi"
                      " estonian=et latvian=lv lithuanian=lt polish=pl czech=cs slovak=sk "
                      "slovene=sl slovenian=sl croatian=hr serbian=sr"
                      " magyar=hu hungarian=hu russian=ru ukrainian=uk belarusian=be bulgarian=bg "
                      "greek=el turkish=tr hebrew=he arabic=ar"
                      " irish=ga welsh=cy esperanto=eo indonesian=id vietnamese=vi ");
}

// The last language is the main one, unless `main=` names another.
std::string_view tex_main_language(std::string_view options) {
  std::string_view main = tex_language_tag(tex_option(options, "main"));
  if (!main.empty()) return main;
  for (size_t at = 0; at < options.size();) {
    const size_t end = skip_while(options, at, is_ascii_letter);
    if (const std::string_view tag = tex_language_tag(slice(options, at, end)); !tag.empty())
      main = tag;
    at = end + 1;
  }
  return main;
}

std::string_view tex_magic_value(std::string_view comment, std::string_view key) {
  if (!comment.starts_with('!')) return {};
  comment = trim_start(comment.substr(1));
  if (!starts_with_folded(comment, "tex")) return {};
  comment.remove_prefix(3);
  return equals_folded(trim(take_until(comment, '=')), key) ? trim(comment) : std::string_view();
}

std::string_view tex_comment_language(std::string_view comment) {
  if (starts_with_folded(comment, "ltex:")) return tex_option(comment, "language");
  // TeXstudio names a dictionary's file, such as de_DE_frami or en_GB-large.
  const std::string_view name = tex_magic_value(comment, "spellcheck");
  const size_t language = skip_while(name, 0, is_ascii_lower);
  const size_t region = skip_while(name, language + 1, is_ascii_upper);
  return slice(name, 0, region == language + 3 ? region : language);
}

std::string_view tex_option(std::string_view options, std::string_view key) {
  for (size_t at = options.find(key); at != kNowhere; at = options.find(key, at + 1)) {
    const size_t equals = skip_spaces(options, at + key.size());
    if (is_word_byte(byte_at(options, at - 1)) || byte_at(options, equals) != '=') continue;
    const size_t value = skip_spaces(options, equals + 1);
    return slice(options, value, skip_while(options, value, [](char byte) {
                   return is_name_byte(byte) || byte == '-';
                 }));
  }
  return {};
}

}  // namespace emend::document
