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
      {kStyle, "emph textbf textit textsc textsl textsf textrm textup textmd underline uline mbox"},
      {kSkipOne,
       "label input include includeonly subfile includegraphics includepdf includesvg graphicspath "
       "bibliography bibliographystyle"
       " addbibresource bibitem url nolinkurl path href hyperlink hypertarget texttt code file "
       "email doi color textcolor colorbox"
       " pagecolor rowcolor cellcolor hspace vspace pagestyle thispagestyle pagenumbering "
       "stepcounter refstepcounter newcounter"
       " newlength value arabic roman Roman alph Alph index glossary gls Gls GLS glspl Glspl "
       "acrshort acrlong acrfull ac acp acs acl"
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
       "addcontentsline newacronym SI qty import "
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
       " circuitikz algorithmic luacode pycode macrocode"},
  };
  if (name.ends_with('*')) name.remove_suffix(1);
  return environments.find(name);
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

}  // namespace emend::document
