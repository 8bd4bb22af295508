<?label record="/paie/salarie" also="/paie/salarie/rubrique"?>
<paie>
 <societe><nom>Piet Vetch</nom><siret>101786</siret></societe>
 <mois>2024-08-26</mois>
 <salarie>
  <matricule>232667</matricule><nom>Kaia Sorrel</nom><poste>larch</poste><brut>680.70</brut><net>779.27</net><actif>false</actif>
  <remarque>61</remarque><serie>vale</serie>
  <rubrique><code>OL-2750</code><libelle>Gorse kelp</libelle><base>48.56</base><taux>671.29</taux><montant>66.32</montant></rubrique>
  <rubrique><code>OL-2763</code><libelle>Olive hazel</libelle><base>31.14</base><taux>574.74</taux><montant>82.10</montant></rubrique>
  <rubrique><code>OL-2776</code><libelle>Orchard poplar</libelle><base>10.12</base><taux>333.53</taux><montant>85.38</montant></rubrique>
  <rubrique><code>OL-2789</code><libelle>Elder nettle copper</libelle><base>36.09</base><taux>100.77</taux><montant>78.25</montant></rubrique>
  <rubrique><code>OL-2802</code><libelle>Elder birch</libelle><base>95.72</base><taux>268.29</taux><montant>71.35</montant></rubrique>
 </salarie>
 <salarie>
  <matricule>232684</matricule><nom>Edda Inlet</nom><poste>larch</poste><brut>977.37</brut><net>875.69</net><actif>false</actif><remarque>68</remarque>
  <serie>vale</serie>
  <rubrique><code>OL-2815</code><libelle>Quince quince</libelle><base>21.13</base><taux>38.01</taux><montant>81.25</montant></rubrique>
  <rubrique><code>OL-2828</code><libelle>Upland iris</libelle><base>50.44</base><taux>733.61</taux><montant>2.66</montant></rubrique>
  <rubrique><code>OL-2841</code><libelle>Larch wharf birch</libelle><base>12.25</base><taux>325.22</taux><montant>35.95</montant></rubrique>
  <rubrique><code>OL-2854</code><libelle>Larch umber wharf</libelle><base>80.51</base><taux>287.59</taux><montant>60.09</montant></rubrique>
  <rubrique><code>OL-2867</code><libelle>Upland north willow</libelle><base>45.10</base><taux>358.99</taux><montant>7.22</montant></rubrique>
 </salarie>
 <salarie>
  <matricule>232701</matricule><nom>Finn Amber</nom><poste>larch</poste><brut>280.79</brut><net>689.67</net><actif>false</actif><remarque>38</remarque>
  <serie>vale</serie>
  <rubrique><code>OL-2880</code><libelle>Heath meadow</libelle><base>81.01</base><taux>279.92</taux><montant>47.73</montant></rubrique>
  <rubrique><code>OL-2893</code><libelle>Meadow dune</libelle><base>33.33</base><taux>846.41</taux><montant>63.45</montant></rubrique>
  <rubrique><code>OL-2906</code><libelle>Vale larch ridge</libelle><base>50.96</base><taux>946.31</taux><montant>66.57</montant></rubrique>
  <rubrique><code>OL-2919</code><libelle>Vetch kelp flint</libelle><base>52.86</base><taux>413.15</taux><montant>45.80</montant></rubrique>
  <rubrique><code>OL-2932</code><libelle>Gorse heath</libelle><base>14.48</base><taux>285.72</taux><montant>29.44</montant></rubrique>
 </salarie>
 <salarie>
  <matricule>232718</matricule><nom>Edda Jetty</nom><poste>larch</poste><brut>559.45</brut><net>282.95</net><actif>true</actif><remarque>71</remarque>
  <serie>vale</serie>
  <rubrique><code>OL-2945</code><libelle>Reed ridge orchard</libelle><base>93.89</base><taux>564.55</taux><montant>15.81</montant></rubrique>
  <rubrique><code>OL-2958</code><libelle>Meadow quarry north</libelle><base>10.41</base><taux>117.25</taux><montant>87.95</montant></rubrique>
  <rubrique><code>OL-2971</code><libelle>Quince vetch</libelle><base>89.15</base><taux>999.55</taux><montant>55.90</montant></rubrique>
  <rubrique><code>OL-2984</code><libelle>Vale reed</libelle><base>10.48</base><taux>921.30</taux><montant>73.20</montant></rubrique>
  <rubrique><code>OL-2997</code><libelle>Dune amber poplar</libelle><base>97.53</base><taux>119.54</taux><montant>59.55</montant></rubrique>
 </salarie>
</paie>
