<?label record="/books/postings/posting"?>
<books>
 <accounts>
  <account id="P107"><name>Ridge yarrow cedar</name></account>
  <account id="P114"><name>Alder pond ledge</name></account>
  <account id="P121"><name>Kiln north</name></account>
  <account id="P128"><name>Orchard larch maple</name></account>
  <account id="P135"><name>Slate damson fennel</name></account>
  <account id="P142"><name>Ember juniper umber</name></account>
  <account id="P149"><name>Quince flint</name></account>
  <account id="P156"><name>Fennel jetty reed</name></account>
 </accounts>
 <postings>
  <posting><day>2024-01-20</day><account>P128</account><sum>79.42</sum><memo>Orchard heath sorrel</memo></posting>
  <posting><day>2024-01-22</day><account>P135</account><sum>72.55</sum><memo>Slate alder quince</memo></posting>
  <posting><day>2024-01-24</day><account>P128</account><sum>4.84</sum><memo>Grove flint elder</memo></posting>
  <posting><day>2024-01-26</day><account>P114</account><sum>81.76</sum><memo>Ledge maple</memo></posting>
  <posting><day>2024-01-28</day><account>P149</account><sum>50.39</sum><memo>Poplar heath jetty</memo></posting>
  <posting><day>2024-01-30</day><account>P107</account><sum>50.22</sum><memo>Thyme fennel</memo></posting>
  <posting><day>2024-02-01</day><account>P142</account><sum>39.41</sum><memo>Sorrel iris gorse</memo></posting>
 </postings>
</books>
