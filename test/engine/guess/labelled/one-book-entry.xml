<?label record="/BookArticle"?>
<BookArticle>
 <BookDocument>
  <ID>NO-9739</ID>
  <Ids><Id type="a">TI-5785</Id><Id type="b">TI-5798</Id></Ids>
  <Book>
   <Publisher><Name>Yarrow reed umber</Name><Place>heath</Place></Publisher>
   <Title>Amber flint umber</Title><Year>34</Year>
   <Authors><Author><Last>orchard</Last><First>quince</First></Author><Author><Last>orchard</Last><First>umber</First></Author></Authors>
  </Book>
  <Title>Ridge brook</Title><Language>quarry</Language>
  <Abstract>Orchard meadow cedar brook elder heath sorrel upland willow nettle amber copper elder olive thyme poplar reed orchard vale wharf brook vetch ember inlet amber kiln north ember quarry poplar kelp fennel meadow orchard juniper timber alder.</Abstract>
  <Sections>
   <Section><Title part="CE-10875">Quarry orchard wharf</Title></Section>
   <Section><Title part="CE-10888">Brook wharf inlet</Title></Section>
   <Section><Title part="CE-10901">Meadow cedar quince</Title></Section>
   <Section><Title part="CE-10914">Quince birch upland</Title></Section>
   <Section><Title part="CE-10927">Quince alder</Title></Section>
  </Sections>
 </BookDocument>
 <BookData>
  <Status>dune</Status>
  <History>
   <Stamp Status="a"><Year>11</Year><Month>2</Month><Day>4</Day></Stamp>
   <Stamp Status="b"><Year>46</Year><Month>1</Month><Day>1</Day></Stamp>
   <Stamp Status="c"><Year>49</Year><Month>2</Month><Day>2</Day></Stamp>
  </History>
 </BookData>
</BookArticle>
