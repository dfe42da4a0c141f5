<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented tree, in the form of OpenQuake's ground motion logic trees. -->
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5">
  <logicTree logicTreeID="example">
    <logicTreeBranchSet branchSetID="crust" uncertaintyType="gmpeModel" applyToTectonicRegionType="Active Shallow Crust">
      <logicTreeBranch branchID="turkish">
        <uncertaintyModel>KaleEtAl2015Turkey</uncertaintyModel>
        <uncertaintyWeight>0.6</uncertaintyWeight>
      </logicTreeBranch>
      <logicTreeBranch branchID="european">
        <uncertaintyModel>
          [KothaEtAl2020ESHM20]
          c3_epsilon = 1.732051
        </uncertaintyModel>
        <uncertaintyWeight>0.4</uncertaintyWeight>
      </logicTreeBranch>
    </logicTreeBranchSet>
    <logicTreeBranchSet branchSetID="slab" uncertaintyType="gmpeModel" applyToTectonicRegionType="Subduction IntraSlab">
      <logicTreeBranch branchID="bchydro">
        <uncertaintyModel>AbrahamsonEtAl2015SSlabLow</uncertaintyModel>
        <uncertaintyWeight>1.0</uncertaintyWeight>
      </logicTreeBranch>
    </logicTreeBranchSet>
  </logicTree>
</nrml>
