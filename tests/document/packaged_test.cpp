#include <zip.h>

#include "common/environment.h"
#include "document/extracted.h"
#include "document/packaged/archive.h"
#include "platform/isolation.h"
#include "support/strings.h"

namespace emend::test {
namespace {

std::string zipped(std::initializer_list<std::pair<const char*, std::string_view>> members) {
  const ScratchFolder folder;
  zip_t* archive = zip_open((folder.path() / "a.zip").c_str(), ZIP_CREATE, nullptr);
  for (const auto& [name, content] : members) {
    const zip_int64_t index = zip_file_add(
        archive, name, zip_source_buffer(archive, content.data(), content.size(), 0), 0);
    zip_set_file_compression(archive, index, ZIP_CM_DEFLATE, 1);
  }
  BOOST_REQUIRE(zip_close(archive) == 0);
  return folder.read("a.zip");
}

// Each page is lines separated by `|`. Poppler rebuilds the missing table of objects.
std::string pdf_of(const std::vector<std::string_view>& pages) {
  std::string objects;
  std::string references;
  size_t number = 3;
  for (const std::string_view page : pages) {
    std::string drawing = "BT /F 12 Tf 14 TL 50 700 Td ";
    for (const std::string_view line : split(page, '|')) drawing += "(" + std::string(line) + ")' ";
    references += std::to_string(number) + " 0 R ";
    objects +=
        std::to_string(number) +
        " 0 obj\n<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Contents " +
        std::to_string(number + 1) +
        " 0 R/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>\nendobj\n" +
        std::to_string(number + 1) + " 0 obj\n<</Length " + std::to_string(drawing.size() + 2) +
        ">>\nstream\n" + drawing + "ET\nendstream\nendobj\n";
    number += 2;
  }
  return "%PDF-1.4\n1 0 obj\n<</Type/Catalog/Pages 2 0 R>>\nendobj\n2 0 obj\n<</Type/Pages/Count " +
         std::to_string(pages.size()) + "/Kids[" + references + "]>>\nendobj\n" + objects +
         "trailer\n<</Root 1 0 R>>\n%%EOF\n";
}

Prose unpacked(std::string_view format, std::string_view bytes) {
  return extract_prose(*find_format(format), bytes);
}

Place place_of_word(const Prose& prose, std::string_view word) {
  const size_t at = prose.text().find(word);
  return *prose.place_of(prose.source_range({at, at + word.size()}).begin);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(packaged)

BOOST_AUTO_TEST_CASE(docx) {
  const Prose prose = unpacked(
      "docx", zipped({{"word/styles.xml", R"(<w:styles><w:lang w:val="en-US"/></w:styles>)"},
                      {"word/document.xml", R"(<?xml version="1.0"?><w:document><w:body>
        <w:p><w:r><w:t>Spl</w:t></w:r><w:proofErr/><w:r><w:rPr><w:b/><w:lang w:val="fr-FR"/></w:rPr><w:t>it</w:t><w:tab/><w:t>caf&#233;</w:t></w:r></w:p>
        <w:p/><w:p><w:del><w:r><w:delText>zz</w:delText></w:r></w:del><w:r><w:instrText>zz</w:instrText></w:r>
        <w:ins><w:r><w:rPr><w:lang w:val="en-GB"/></w:rPr><w:t>second &amp; </w:t></w:r></w:ins><w:r><w:rPr><w:noProof/></w:rPr><w:t>zz</w:t></w:r>
        <m:oMath><m:r><m:t>zz</m:t></m:r></m:oMath><mc:Fallback><w:t>zz</w:t></mc:Fallback></w:p></w:body></w:document>)"},
                      {"word/footnotes.xml", "<w:p><w:r><w:t>note</w:t></w:r></w:p>"}}));
  BOOST_TEST(describe(prose) == "Split café@fr-FR second note");
  BOOST_TEST(prose.source() == "Split café\nsecond & zz \nnote\n");
  BOOST_CHECK((place_of_word(prose, "second") == Place{"word/document.xml", 2}));
  BOOST_CHECK((place_of_word(prose, "note") == Place{"word/footnotes.xml", 1}));
}

BOOST_AUTO_TEST_CASE(odt) {
  const Prose prose = unpacked("odt", zipped({{"content.xml", R"(<office:document-content>
      <style:style style:name="T1"><style:text-properties fo:language="de"/></style:style>
      <text:tracked-changes><text:p>zz</text:p></text:tracked-changes>
      <text:h>Spl<text:span text:style-name="T2">it</text:span><text:s/><text:span text:style-name="T1">Wort</text:span></text:h>
      <text:p text:style-name="Preformatted_20_Text">zz</text:p>
      <text:p><text:span text:style-name="Source_Text">zz</text:span></text:p>
      <text:p>a<text:note><text:note-citation>zz</text:note-citation><text:note-body><text:p>note</text:p></text:note-body></text:note> b</text:p></office:document-content>)"}}));
  BOOST_TEST(describe(prose) == "Split Wort@de a b note");
  BOOST_CHECK((place_of_word(prose, "Wort") == Place{"content.xml", 1}));
}

BOOST_AUTO_TEST_CASE(docx_styles_set_the_language_and_switch_checking_off) {
  const Prose prose = unpacked("docx", zipped({{"word/styles.xml", R"(
      <w:docDefaults><w:rPr><w:lang w:val="en-US"/></w:rPr></w:docDefaults>
      <w:style w:type="paragraph" w:default="1" w:styleId="Standard"><w:rPr><w:lang w:val="de-DE"/></w:rPr></w:style>
      <w:style w:styleId="Raw"><w:rPr><w:noProof/></w:rPr></w:style>
      <w:style w:styleId="Listing"><w:basedOn w:val="Raw"/></w:style>
      <w:style w:styleId="Loop"><w:basedOn w:val="Loop"/></w:style>
      <w:style w:styleId="Motto"><w:name w:val="heading 1"/><w:rPr><w:lang w:val="fr-FR"/></w:rPr></w:style>)"},
                                               {"word/document.xml", R"(
      <w:p><w:pPr><w:pStyle w:val="Listing"/></w:pPr><w:r><w:t>zz </w:t></w:r><w:r><w:rPr><w:noProof w:val="0"/></w:rPr><w:t>a</w:t></w:r></w:p>
      <w:p><w:pPr><w:pStyle w:val="Motto"/></w:pPr><w:r><w:t>b </w:t></w:r><w:r><w:rPr><w:rStyle w:val="Raw"/></w:rPr><w:t>zz</w:t></w:r></w:p>
      <w:p><w:pPr><w:pStyle w:val="Loop"/><w:rPr><w:noProof/></w:rPr></w:pPr><w:r><w:t>c</w:t></w:r></w:p>)"}}));
  BOOST_TEST(describe(prose) == "a b@fr-FR c");
  BOOST_TEST(prose.default_language() == "de-DE");
  BOOST_CHECK(prose.block_at(prose.text().find('b')).kind == BlockKind::kHeading);
  BOOST_CHECK(prose.block_at(prose.text().find('c')).kind == BlockKind::kParagraph);
}

BOOST_AUTO_TEST_CASE(a_word_of_docx_spans_what_is_anchored_in_it) {
  const Prose prose = unpacked("docx", zipped({{"word/document.xml", R"(
      <w:p><w:r><w:t>com</w:t></w:r><w:commentRangeEnd/><w:r><w:commentReference/></w:r><w:r><w:t>ment bo</w:t></w:r>
      <w:r><mc:Choice><w:txbxContent><w:p><w:r><w:t>inside</w:t></w:r></w:p></w:txbxContent></mc:Choice>
      <mc:Fallback><w:txbxContent><w:p><w:r><w:t>zz</w:t></w:r></w:p></w:txbxContent></mc:Fallback></w:r><w:r><w:t>xed</w:t></w:r></w:p>
      <w:p><w:pPr><w:rPr><w:del w:id="1"/></w:rPr></w:pPr><w:r><w:t>joi</w:t></w:r></w:p><w:p><w:r><w:t>ned</w:t></w:r></w:p>
      <w:p><w:r><w:t>last</w:t></w:r></w:p>)"}}));
  BOOST_TEST(describe(prose) == "comment boxed inside joined last");
  BOOST_TEST(place_of_word(prose, "inside").paragraph == 1U);
  BOOST_TEST(place_of_word(prose, "last").paragraph == 3U);
}

BOOST_AUTO_TEST_CASE(pptx) {
  const Prose prose = unpacked(
      "pptx",
      zipped(
          {{"ppt/presentation.xml", R"(<a:defRPr lang="de-DE"/>)"},
           {"ppt/slides/slide1.xml",
            R"(<a:p><a:r><a:rPr lang="de-AT"/><a:t>a </a:t></a:r><a:r><a:rPr lang="fr-FR"></a:rPr><a:t>b </a:t></a:r>
      <a:r><a:rPr noProof="1"/><a:t>zz</a:t></a:r></a:p>)"},
           {"ppt/comments/comment1.xml",
            "<p:cm><p:text>c</p:text></p:cm><p:cm><p:text>d</p:text></p:cm>"},
           {"ppt/comments/modernComment_100_AB12.xml", "<a:p><a:r><a:t>e</a:t></a:r></a:p>"}}));
  BOOST_TEST(describe(prose) == "a b@fr-FR c d e");
  BOOST_TEST(prose.default_language() == "de-DE");
}

BOOST_AUTO_TEST_CASE(odt_styles_notes_and_comments) {
  const Prose prose = unpacked(
      "odt", zipped({{"styles.xml", R"(
      <style:default-style style:family="paragraph"><style:text-properties fo:language="de" fo:country="CH"/></style:default-style>
      <style:style style:name="Raw"><style:text-properties fo:language="zxx" fo:country="none"/></style:style>
      <style:style style:name="Motto"><style:text-properties fo:language="fr" fo:country="FR"/></style:style>)"},
                     {"content.xml",
                      R"(<style:style style:name="P1" style:parent-style-name="Raw"/><office:body>
      <text:p text:style-name="P1">zz</text:p>
      <text:p>com<office:annotation><dc:creator>zz</dc:creator><text:p>remark</text:p></office:annotation>ment
      bo<draw:frame><draw:text-box><text:p>inside</text:p></draw:text-box></draw:frame>xed<text:note><text:note-citation>1</text:note-citation><text:note-body><text:p>one</text:p><text:p>two</text:p></text:note-body></text:note> end</text:p>
      <text:p text:style-name="Motto">last</text:p></office:body>)"}}));
  BOOST_TEST(describe(prose) == "comment boxed end remark inside one two last@fr-FR");
  BOOST_TEST(prose.default_language() == "de-CH");
  BOOST_TEST(place_of_word(prose, "two").paragraph == 2U);
  BOOST_TEST(place_of_word(prose, "last").paragraph == 3U);
}

BOOST_AUTO_TEST_CASE(epub) {
  const Prose prose = unpacked(
      "epub",
      zipped(
          {{"META-INF/container.xml",
            R"(<container><rootfile full-path="book/a.opf"/></container>)"},
           {"book/a.opf",
            R"(<item id="b" href="text/b%20c.xhtml"/><item id="a" href="../a.xhtml"/><itemref idref="a"/><itemref idref="b"/>)"},
           {"book/text/b c.xhtml", "<h1>Title</h1><p><i>Spl</i>it <code>zz</code>\n caf&#233;</p>"},
           {"a.xhtml", "<p>first</p>"}}));
  BOOST_TEST(describe(prose) == "first Title Split café");
  BOOST_CHECK((place_of_word(prose, "café") == Place{"book/text/b c.xhtml", 2}));
}

BOOST_AUTO_TEST_CASE(pdf) {
  const Prose prose =
      unpacked("pdf", pdf_of({"It is well and known", "A hyphen-|ated and well-|known word"}));
  BOOST_TEST(describe(prose) == "It is well and known A hyphenated and well known word");
  BOOST_TEST(unpacked("pdf", pdf_of({""})).source().empty());
  BOOST_TEST(place_of_word(prose, "It").page == 1U);
  BOOST_TEST(place_of_word(prose, "hyphenated").page == 2U);
}

BOOST_AUTO_TEST_CASE(bad_files_are_refused_with_the_cause) {
  const auto refuses = [](std::string_view format, std::string_view bytes, std::string_view cause) {
    const std::string message = error_message([&] { unpacked(format, bytes); });
    BOOST_TEST(contains(message, cause), "'" << message << "' lacks '" << cause << "'");
  };
  std::string whole =
      zipped({{"word/document.xml", "<w:p><w:r><w:t>Some words to be damaged</w:t></w:r></w:p>"}});
  refuses("docx", "", "not a ZIP archive");
  refuses("docx", whole.substr(0, whole.size() / 2), "not a ZIP archive");
  whole[60] ^= 0x55;
  refuses("docx", whole, "cannot unpack word/document.xml");
  refuses("docx", "\xD0\xCF\x11\xE0", "password");
  refuses("odt", zipped({{"other", "a"}}), "holds no");
  refuses("odt", zipped({{"META-INF/manifest.xml", "<manifest:encryption-data/>"}}), "password");
  refuses("docx",
          zipped({{"word/document.xml", std::string(document::kMaxUnpackedBytes + 1, ' ')}}),
          "limit of 256 MiB");
  refuses("pdf", "text", "not a PDF");
  refuses("pdf", "%PDF-1.4 and no more", "cannot read it as a PDF");
}

BOOST_AUTO_TEST_CASE(a_reader_that_never_ends_is_stopped) {
  const auto spin = [] {
    for (const volatile bool goes_on = true; goes_on;) continue;
    return std::string();
  };
  BOOST_TEST(error_message([&] { run_isolated(spin, std::chrono::seconds(1)); }) ==
             "its reader passed the limit of 1 s");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
